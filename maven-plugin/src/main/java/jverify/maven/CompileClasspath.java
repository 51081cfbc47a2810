package jverify.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;

/**
 * The jars that a module compiles against. If the goal asked Maven for them with
 * {@code requiresDependencyResolution}, one that is not built or not downloaded would fail the build.
 */
final class CompileClasspath {
    private static final List<String> SCOPES = Arrays.asList("compile", "provided", "system");

    private final ProjectDependenciesResolver resolver;
    private final MavenSession session;
    private final Log log;

    CompileClasspath(ProjectDependenciesResolver resolver, MavenSession session, Log log) {
        this.resolver = resolver;
        this.session = session;
        this.log = log;
    }

    /** Empty if Maven cannot even list the dependencies. jverify then looks for them itself. */
    Optional<List<String>> of(MavenProject project) {
        DependencyResolutionRequest request =
                new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
        request.setResolutionFilter((node, parents) -> isWanted(node.getDependency()));
        try {
            return Optional.of(files(resolver.resolve(request)));
        } catch (DependencyResolutionException e) {
            log.debug(e);
            List<Dependency> missing = e.getResult().getUnresolvedDependencies();
            if (missing.isEmpty()) {
                return Optional.empty();
            }
            String more = missing.size() > 1 ? " and " + (missing.size() - 1) + " more" : "";
            log.info("note: Maven cannot resolve " + missing.get(0).getArtifact() + more + " (run `mvn compile`)");
            return Optional.of(files(e.getResult()));
        }
    }

    private boolean isWanted(Dependency dependency) {
        return dependency != null
                && SCOPES.contains(dependency.getScope())
                && "jar".equals(dependency.getArtifact().getExtension())
                && !isModule(dependency.getArtifact());
    }

    /** jverify reads the sources of the build's own modules. */
    private boolean isModule(Artifact artifact) {
        return session.getAllProjects().stream()
                .anyMatch(module -> module.getGroupId().equals(artifact.getGroupId())
                        && module.getArtifactId().equals(artifact.getArtifactId()));
    }

    private static List<String> files(DependencyResolutionResult result) {
        List<String> files = new ArrayList<>();
        for (Dependency dependency : result.getResolvedDependencies()) {
            File file = dependency.getArtifact().getFile();
            if (file != null) {
                files.add(file.getAbsolutePath());
            }
        }
        return files;
    }
}
