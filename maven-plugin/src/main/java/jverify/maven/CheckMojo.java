package jverify.maven;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/** Runs {@code jverify check} on a module, with the rest of its build as context. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends AbstractMojo {
    private static final int PROVED = 0;
    private static final int NOT_PROVED = 1;

    /** Do not run jverify. */
    @Parameter(property = "jverify.skip", defaultValue = "false")
    private boolean skip;

    /** Fail the build when something is not proved. A run that cannot be made always fails it. */
    @Parameter(property = "jverify.failOnError", defaultValue = "true")
    private boolean failOnError;

    /** The program: a name on the PATH, or an absolute path. */
    @Parameter(property = "jverify.executable", defaultValue = "jverify")
    private String executable;

    /** More flags for {@code jverify check}, such as {@code --all}. */
    @Parameter(property = "jverify.arguments")
    private List<String> arguments = new ArrayList<>();

    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    @Component
    private ProjectDependenciesResolver resolver;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("jverify is skipped.");
            return;
        }
        if ("pom".equals(project.getPackaging())) {
            getLog().info("A module with `pom` packaging has no sources of its own.");
            return;
        }
        int status = runWithJars();
        if (status != PROVED && status != NOT_PROVED) {
            throw new MojoExecutionException(
                    "jverify could not check this module (exit status " + status + "); see above.");
        }
        if (status == NOT_PROVED && failOnError) {
            throw new MojoFailureException("jverify did not prove this module; see the errors above."
                    + " `jverify explain CODE` explains the word in brackets.");
        }
    }

    /** The jars are listed in a file, since they may not fit on a command line. */
    private int runWithJars() throws MojoExecutionException {
        Optional<List<String>> jars = new CompileClasspath(resolver, session, getLog()).of(project);
        if (!jars.isPresent()) {
            return run();
        }
        try {
            Path list = Files.createTempFile("jverify", ".classpath");
            try {
                Files.write(list, jars.get(), StandardCharsets.UTF_8);
                return run("--classpath", "@" + list);
            } finally {
                Files.deleteIfExists(list);
            }
        } catch (IOException e) {
            throw new MojoExecutionException("Cannot write the classpath to a temporary file.", e);
        }
    }

    private int run(String... flags) throws MojoExecutionException {
        Process process = start(flags);
        try (BufferedReader output =
                new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                log(line);
            }
            return process.waitFor();
        } catch (IOException e) {
            throw new MojoExecutionException("Cannot read the output of jverify.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("Interrupted while waiting for jverify.", e);
        } finally {
            process.destroy();
        }
    }

    private Process start(String... flags) throws MojoExecutionException {
        List<String> command =
                new ArrayList<>(Arrays.asList(executable, "check", "--format", "maven", "--allow-empty"));
        command.addAll(Arrays.asList("--jdk", System.getProperty("java.home")));
        command.addAll(Arrays.asList(flags));
        command.addAll(arguments);
        try {
            return new ProcessBuilder(command).directory(project.getBasedir()).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new MojoExecutionException(
                    "Cannot run `" + executable + "`. Put jverify on the PATH, or set -Djverify.executable=PATH.", e);
        }
    }

    /** The report's lines start with their level. The others are from standard error. */
    private void log(String line) {
        String text = line.replaceFirst("^\\[(ERROR|WARNING|INFO)\\] ", "");
        boolean isError = line.startsWith("[ERROR] ");
        if (line.startsWith("error: ") || (isError && failOnError)) {
            getLog().error(text);
        } else if (isError || line.startsWith("[WARNING] ")) {
            getLog().warn(text);
        } else {
            getLog().info(text);
        }
    }
}
