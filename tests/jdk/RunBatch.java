import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** {@code RunBatch --compile|--run FOLDER...}: each folder is a package that holds a {@code Main.java}. */
public class RunBatch {
    public static void main(String[] args) throws Exception {
        List<Path> packages = List.of(args).subList(1, args.length).stream().map(Path::of).toList();
        // Before JDK 19, javac's default way to concatenate calls `toString` later than JLS 15.18.1 says.
        List<String> options = new ArrayList<>(List.of("-nowarn", "-proc:none", "-encoding", "UTF-8", "-XDstringConcat=inline"));
        packages.forEach(folder -> options.add(folder.resolve("Main.java").toString()));
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, null, options.toArray(String[]::new));
        if (status != 0 || args[0].equals("--compile")) {
            System.exit(status);
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {packages.get(0).getParent().toUri().toURL()})) {
            for (Path folder : packages) {
                Method main = loader.loadClass(folder.getFileName() + ".Main").getMethod("main", String[].class);
                main.setAccessible(true);
                main.invoke(null, (Object) new String[0]);
                System.out.println("=== end");
            }
        }
    }
}
