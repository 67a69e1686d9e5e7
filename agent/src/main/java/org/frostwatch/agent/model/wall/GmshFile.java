package org.frostwatch.agent.model.wall;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frostwatch.solver.mesh.Mesh;
import org.frostwatch.solver.mesh.MeshBuilder;

/** The MSH text formats 2.2 and 4.1, as the Gmsh reference manual describes them, for triangles in the x-y plane. */
final class GmshFile {
    private static final int LINE = 1;
    private static final int TRIANGLE = 2;
    private static final int POINT = 15;
    private static final double FLAT_M = 1e-9;

    /** Gmsh numbers groups and entities separately in each dimension. */
    private record GroupId(long dimension, long number) {}

    private final GmshTokens words;
    private final double metresPerUnit;
    private final MeshBuilder mesh = Mesh.builder();
    private final Map<GroupId, String> groupNames = new HashMap<>();
    private final Map<GroupId, List<Long>> groupsOfEntity = new HashMap<>();
    private double planeM = Double.NaN;

    private GmshFile(String text, double metresPerUnit) {
        words = new GmshTokens(text);
        this.metresPerUnit = metresPerUnit;
    }

    /** Throws IllegalArgumentException, with the line and the cure, for a file that is not such a mesh. */
    static Mesh read(byte[] content, double metresPerUnit) {
        return new GmshFile(new String(content, StandardCharsets.UTF_8), metresPerUnit).read();
    }

    private Mesh read() {
        if (!words.hasNext() || !words.next().equals("$MeshFormat")) {
            throw new IllegalArgumentException(
                    "it is not a Gmsh mesh. Make one from a .geo file with `gmsh -2 FILE.geo`.");
        }
        double version = words.number();
        boolean blocks = version == 4.1;
        if (words.whole() != 0 || !(blocks || (version >= 2 && version < 3))) {
            throw words.problem("the format is binary, or neither 2.2 nor 4.1. Save it with `gmsh -2 -format msh41`.");
        }
        skipTo("$EndMeshFormat");
        while (words.hasNext()) {
            String part = words.next();
            if (!part.startsWith("$")) {
                throw words.unexpected("a part such as $Nodes", part);
            }
            String end = "$End" + part.substring(1);
            if (readPart(part, blocks)) {
                words.expect(end);
            } else {
                skipTo(end);
            }
        }
        return mesh.build();
    }

    private boolean readPart(String part, boolean blocks) {
        switch (part) {
            case "$PhysicalNames" ->
                repeat(words.whole(), () -> groupNames.put(new GroupId(words.whole(), words.whole()), words.next()));
            case "$Entities" -> entities();
            case "$Nodes" -> entries(blocks, blocks ? this::nodeBlock : () -> node(words.whole()));
            case "$Elements" -> entries(blocks, blocks ? this::elementBlock : this::listedElement);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void entries(boolean blocks, Runnable entry) {
        long count = words.whole();
        words.skip(blocks ? 3 : 0);
        repeat(count, entry);
    }

    private void entities() {
        long[] counts = {words.whole(), words.whole(), words.whole(), words.whole()};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (long i = 0; i < counts[dimension]; i++) {
                var entity = new GroupId(dimension, words.whole());
                words.skip(dimension == 0 ? 3 : 6);
                groupsOfEntity.put(entity, wholes(words.whole()));
                words.skip(dimension == 0 ? 0 : words.whole());
            }
        }
    }

    private void nodeBlock() {
        long dimension = words.whole();
        words.skip(1);
        boolean parametric = words.whole() != 0;
        long count = words.whole();
        if (count > Mesh.MAX_NODES) {
            throw words.problem("a mesh may have at most " + Mesh.MAX_NODES + " nodes");
        }
        for (long tag : wholes(count)) {
            node(tag);
            words.skip(parametric ? dimension : 0);
        }
    }

    private void node(long tag) {
        mesh.node(tag, words.number() * metresPerUnit, words.number() * metresPerUnit);
        double zM = words.number() * metresPerUnit;
        planeM = Double.isNaN(planeM) ? zM : planeM;
        if (!(Math.abs(zM - planeM) < FLAT_M)) {
            throw words.problem("node " + tag + " leaves the x-y plane. Draw the section with z = 0.");
        }
    }

    private void elementBlock() {
        List<Long> groups = groupsOfEntity.getOrDefault(new GroupId(words.whole(), words.whole()), List.of());
        long type = words.whole();
        repeat(words.whole(), () -> {
            words.skip(1);
            element(type, groups);
        });
    }

    private void listedElement() {
        words.skip(1);
        long type = words.whole();
        element(
                type,
                wholes(words.whole()).stream()
                        .limit(1)
                        .filter(group -> group != 0)
                        .toList());
    }

    private void element(long type, List<Long> groups) {
        if (type == POINT) {
            words.skip(1);
        } else if (type == LINE) {
            long from = words.whole();
            long to = words.whole();
            groups.forEach(group -> mesh.edge(from, to, name(1, group)));
        } else if (type != TRIANGLE) {
            throw words.problem("there is an element of type " + type
                    + ". Mesh in 2-D with first-order triangles, and do not recombine them.");
        } else if (groups.size() == 1) {
            mesh.triangle(words.whole(), words.whole(), words.whole(), name(2, groups.get(0)));
        } else {
            throw words.problem("a triangle is in " + groups.size()
                    + " physical surfaces. Put each in exactly one, named after its material.");
        }
    }

    private String name(int dimension, long group) {
        String name = groupNames.get(new GroupId(dimension, Math.abs(group)));
        if (name == null) {
            throw words.problem(
                    "the physical " + (dimension == 1 ? "curve " : "surface ") + group + " has no name. Give it one.");
        }
        return name;
    }

    private List<Long> wholes(long count) {
        List<Long> values = new ArrayList<>();
        repeat(count, () -> values.add(words.whole()));
        return values;
    }

    private void skipTo(String end) {
        String word = words.next();
        while (!word.equals(end)) {
            word = words.next();
        }
    }

    /** Each turn takes a word, so a false count ends with the file. */
    private static void repeat(long count, Runnable entry) {
        for (long i = 0; i < count; i++) {
            entry.run();
        }
    }
}
