package org.frostwatch.agent.input.sensor.port;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CProvider;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.frostwatch.agent.core.error.Causes;
import org.jspecify.annotations.Nullable;

/** A bus through Pi4J's linuxfs provider. Only plain reads and writes are used: its register calls have faults. */
final class Pi4jBus implements I2cBus {
    private final int number;
    private final BusLock lock;
    private final Supplier<I2CProvider> providers;
    private final Map<Integer, I2C> chips = new HashMap<>();
    private @Nullable Context context;

    Pi4jBus(int number, Path node, Supplier<I2CProvider> providers) {
        this.number = number;
        this.providers = providers;
        lock = new BusLock(node);
    }

    static I2cBus open(int number, Path node) {
        return new Pi4jBus(number, node, LinuxFsI2CProvider::newInstance);
    }

    @Override
    public void write(int address, byte[] bytes) throws IOException {
        transfer(address, bytes.length, chip -> chip.write(bytes, 0, bytes.length));
    }

    @Override
    public byte[] read(int address, int count) throws IOException {
        byte[] bytes = new byte[count];
        transfer(address, count, chip -> chip.read(bytes, 0, count));
        return bytes;
    }

    @Override
    public Closeable reserve() throws IOException, InterruptedException {
        return lock.take();
    }

    @Override
    public void close() throws IOException {
        Context old = context;
        context = null;
        chips.clear();
        try {
            if (old != null) {
                old.shutdown();
            }
        } catch (RuntimeException e) {
            throw new IOException(e);
        }
    }

    private void transfer(int address, int count, ToIntFunction<I2C> action) throws IOException {
        int done;
        try {
            done = action.applyAsInt(selected(address));
        } catch (RuntimeException e) {
            throw new IOException(e);
        } catch (LinkageError e) {
            throw PiPorts.unloadable(e);
        }
        if (done != count) {
            throw new IOException("only " + Math.max(0, done) + " of " + count + " bytes were transferred");
        }
    }

    /**
     * Pi4J notes an address as selected even if the kernel refuses it, and would send the next transfer to the chip
     * before. So selecting is a step of its own, and the context does not outlive its failure.
     */
    private I2C selected(int address) throws IOException {
        I2C chip = chips.computeIfAbsent(address, this::create);
        try {
            chip.execute(() -> true);
        } catch (RuntimeException e) {
            close();
            throw new AdviceException(
                    "The kernel refuses address " + I2cRoute.hex(address) + " on I2C bus " + number + " ("
                            + Causes.describe(e) + "). If a kernel driver has the chip, remove its dtoverlay line"
                            + " from /boot/firmware/config.txt, or use type = \"hwmon\" or \"iio\".",
                    e);
        }
        return chip;
    }

    private I2C create(int address) {
        if (context == null) {
            // Detection would load every provider, and mocks on a board that it does not know.
            context = Pi4J.newContextBuilder()
                    .noAutoDetect()
                    .disableShutdownHook()
                    .add(providers.get())
                    .build();
        }
        I2CProvider provider = context.i2c();
        return provider.create(I2C.newConfigBuilder(context)
                .id("chip-" + address)
                .bus(number)
                .device(address)
                .build());
    }
}
