package org.frostwatch.agent.adapter.mqtt;

import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.frostwatch.agent.core.error.Causes;

/** The broker could not be reached or did not answer. The message says what to look at. */
public final class BrokerException extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean refusal;

    BrokerException(Broker broker, MqttException cause) {
        super("broker " + broker.url() + ": " + explain(cause), cause);
        refusal = isLoginRefused(cause) || cause.getCause() instanceof javax.net.ssl.SSLHandshakeException;
    }

    /** Whether the settings are at fault, so that trying again soon is of no use. */
    public boolean isRefusal() {
        return refusal;
    }

    private static boolean isLoginRefused(MqttException cause) {
        return cause.getReasonCode() == MqttException.REASON_CODE_FAILED_AUTHENTICATION
                || cause.getReasonCode() == MqttException.REASON_CODE_NOT_AUTHORIZED;
    }

    private static String explain(MqttException cause) {
        if (isLoginRefused(cause)) {
            return "it refused the login. Check username and the password under [mqtt].";
        }
        if (cause.getCause() instanceof SSLException) {
            return "TLS failed (" + Causes.describe(cause)
                    + "). Check ca_file, the port, that the certificate names this host, and this computer's date.";
        }
        if (cause.getCause() instanceof java.net.UnknownHostException) {
            return "the host name is not known. Check the url and the network.";
        }
        if (cause.getReasonCode() == MqttException.REASON_CODE_CLIENT_TIMEOUT) {
            return "no answer in time. Check the network.";
        }
        if (cause.getReasonCode() == MqttException.REASON_CODE_CONNECTION_LOST) {
            return "it closed the connection. Check that the port and tcp:// or ssl:// go together.";
        }
        return Causes.describe(cause) + ". Check that it is running, and the url.";
    }
}
