package org.meander.engine.osgi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;

/** Explains why a bundle that uses Meander's API offers no provider. */
final class Diagnosis {
    private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern LEAST_VERSION = Pattern.compile("(?<!!)\\(version>=([^)]+)\\)");

    private final BundleContext context;
    private final List<String> problems = new ArrayList<>();

    private Diagnosis(BundleContext context) {
        this.context = context;
    }

    /** A sentence for each such bundle that is unresolved or stopped, and each of its components that is not working. */
    static List<String> of(BundleContext context) {
        Diagnosis diagnosis = new Diagnosis(context);
        for (Bundle bundle : context.getBundles()) {
            if (String.valueOf(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE))
                    .contains("org.meander.")) {
                diagnosis.examine(bundle);
            }
        }
        return diagnosis.problems;
    }

    static String name(Bundle bundle) {
        return bundle.getSymbolicName() + " " + bundle.getVersion();
    }

    private void examine(Bundle bundle) {
        if (bundle.getState() == Bundle.ACTIVE) {
            examineComponents(bundle);
        } else if (bundle.getState() == Bundle.INSTALLED && !wiring().resolveBundles(List.of(bundle))) {
            problems.add("The bundle " + name(bundle) + " does not resolve: " + unmet(bundle) + ".");
        } else if (bundle.getHeaders("").get("Service-Component") != null) {
            problems.add("The bundle " + name(bundle) + " is not started.");
        }
    }

    private FrameworkWiring wiring() {
        return context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }

    private String unmet(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        List<String> missing = new ArrayList<>();
        for (BundleRequirement need :
                revision == null ? List.<BundleRequirement>of() : revision.getDeclaredRequirements(null)) {
            Map<String, String> directives = need.getDirectives();
            boolean mandatory = directives
                            .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                            .equals(Namespace.RESOLUTION_MANDATORY)
                    && directives
                            .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                            .equals(Namespace.EFFECTIVE_RESOLVE);
            if (mandatory && wiring().findProviders(need).isEmpty()) {
                missing.add(describe(need));
            }
        }
        return missing.isEmpty()
                ? "a bundle that it needs does not resolve, or their packages conflict"
                : "no bundle provides " + String.join(", ", missing);
    }

    private static String describe(BundleRequirement need) {
        String filter = need.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
        Matcher name = PACKAGE.matcher(filter);
        if (!need.getNamespace().equals(PackageNamespace.PACKAGE_NAMESPACE) || !name.find()) {
            return need.getNamespace() + " " + filter;
        }
        Matcher version = LEAST_VERSION.matcher(filter);
        return "the package " + name.group(1) + (version.find() ? " " + version.group(1) : "");
    }

    private void examineComponents(Bundle bundle) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime runtime = reference == null ? null : context.getService(reference);
        if (runtime == null) {
            return;
        }
        try {
            for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
                for (String problem : problemsOf(runtime, component)) {
                    problems.add("The component " + component.name + " (bundle " + name(bundle) + ") " + problem + ".");
                }
            }
        } finally {
            context.ungetService(reference);
        }
    }

    private static List<String> problemsOf(ServiceComponentRuntime runtime, ComponentDescriptionDTO component) {
        if (!runtime.isComponentEnabled(component)) {
            return List.of("is disabled");
        }
        String unconfigured =
                "is unsatisfied: it lacks the configuration " + String.join(", ", component.configurationPid);
        Collection<ComponentConfigurationDTO> configurations = runtime.getComponentConfigurationDTOs(component);
        if (configurations.isEmpty() && component.configurationPolicy.equals("require")) {
            return List.of(unconfigured);
        }
        List<String> found = new ArrayList<>();
        for (ComponentConfigurationDTO configuration : configurations) {
            if (configuration.state == ComponentConfigurationDTO.UNSATISFIED_CONFIGURATION) {
                found.add(unconfigured);
            } else if (configuration.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
                found.add("failed to start: " + rootCause(configuration.failure));
            }
            for (UnsatisfiedReferenceDTO lacking : configuration.unsatisfiedReferences) {
                found.add("is unsatisfied: it lacks a service " + serviceOf(component, lacking));
            }
        }
        return found;
    }

    private static String serviceOf(ComponentDescriptionDTO component, UnsatisfiedReferenceDTO lacking) {
        String type = lacking.name;
        for (ReferenceDTO declared : component.references) {
            type = declared.name.equals(lacking.name) ? declared.interfaceName : type;
        }
        return type + (lacking.target == null ? "" : " with " + lacking.target);
    }

    /** The innermost exception of a stack trace. */
    private static String rootCause(String trace) {
        String prefix = "Caused by: ";
        return trace.substring(trace.contains(prefix) ? trace.lastIndexOf(prefix) + prefix.length() : 0)
                .lines()
                .findFirst()
                .orElse("");
    }
}
