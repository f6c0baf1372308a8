package lbs;

import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;

/** Runs a Java submission. Arguments: class, method, parameter types. The protocol is in docs/architecture.md. */
public final class Harness {
    private final BufferedReader inputs =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.ISO_8859_1), 1 << 16);
    private final PrintStream out =
            new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16), false);
    private String nonce;

    private void reply(char tag, String payload) {
        String cut = tag != 'D' && payload.length() > 1000 ? payload.substring(0, 1000) : payload;
        out.print(nonce + tag + ' ' + cut.replace('\n', '\013') + '\n');
        out.flush();
    }

    private static String shown(Object value) {
        return value instanceof CharSequence || value instanceof Character ? "\"" + value + "\"" : String.valueOf(value);
    }

    private void serve(String className, String methodName, String takes) throws Exception {
        Meter meter = System.getenv("LBS_METER") == null ? null : new Meter();
        Entry entry = new Entry(className, methodName, takes);
        if (meter != null) meter.loaded();
        reply('R', "");
        for (String s = inputs.readLine(); s != null; s = inputs.readLine()) {
            String input = s;
            // No lambda: the first costs a JVM 50 ms.
            Callable<Callable<?>> prepare = new Callable<Callable<?>>() {
                public Callable<?> call() {
                    Object[] arguments = entry.arguments(input);
                    return new Callable<Object>() {
                        public Object call() throws Exception {
                            return entry.method.invoke(entry.receiver(), arguments);
                        }
                    };
                }
            };
            if (meter != null) reply('B', Long.toString(meter.held(s.length(), prepare)));
            Object receiver = entry.receiver();
            Object[] arguments = entry.arguments(s);
            long start = System.nanoTime();
            Object value = entry.method.invoke(receiver, arguments);
            long ns = System.nanoTime() - start;
            boolean integer = Leaves.isInteger(value);
            String leaves = integer ? null : Leaves.of(value);
            if (leaves != null) reply('D', leaves);
            // An array's own text says nothing, and a tree's may be too deep to make.
            boolean isPlain = leaves == null || value == null || value instanceof CharSequence;
            reply(integer ? 'A' : 'V', ns + " " + (isPlain ? shown(value) : leaves));
        }
    }

    public static void main(String[] args) throws Throwable {
        Harness harness = new Harness();
        harness.nonce = harness.inputs.readLine();
        System.setIn(new ByteArrayInputStream(new byte[0]));
        System.setOut(harness.out);
        harness.reply('S', "");
        try {
            if (args.length == 0) harness.reply('R', "");
            else harness.serve(args[0], args[1], args[2]);
        } catch (InvocationTargetException | ExceptionInInitializerError wrapper) {
            harness.out.flush();
            System.err.print("Exception in thread \"main\" ");
            wrapper.getCause().printStackTrace();
        } catch (ReflectiveOperationException error) {
            harness.reply('U', "0 the judge cannot make an instance of " + args[0] + " to call: " + error);
        }
        Runtime.getRuntime().halt(1);
    }
}
