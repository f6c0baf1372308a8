package lbs;

import java.io.*;
import java.nio.file.*;
import java.util.zip.*;

/** Runs javac, and prints its classes as a jar, in one JVM. Arguments: a folder for the classes, and then javac's own. */
public final class Compile {
    private static void pack(File folder, String prefix, ZipOutputStream jar) throws IOException {
        for (File file : folder.listFiles()) {
            if (file.isDirectory()) {
                pack(file, prefix + file.getName() + "/", jar);
            } else {
                jar.putNextEntry(new ZipEntry(prefix + file.getName()));
                Files.copy(file.toPath(), jar);
            }
        }
    }

    public static void main(String[] args) throws IOException {
        File classes = new File(args[0]);
        classes.mkdir();
        String[] options = new String[args.length + 1];
        options[0] = "-d";
        System.arraycopy(args, 0, options, 1, args.length);
        int status = com.sun.tools.javac.Main.compile(options);
        if (status != 0) System.exit(status);
        try (ZipOutputStream jar = new ZipOutputStream(new BufferedOutputStream(System.out))) {
            jar.setLevel(0);
            pack(classes, "", jar);
        }
    }
}
