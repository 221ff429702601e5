package org.meander.engine.osgi;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meander.api.Provider;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.fit.Fitter;
import org.meander.api.input.CaseReader;
import org.meander.api.input.FieldReader;
import org.meander.api.method.AuxiliarySpace;
import org.meander.api.method.BasisBuilder;
import org.meander.api.method.TimeScheme;
import org.meander.api.model.ModelStore;
import org.meander.api.model.Queries;
import org.meander.api.model.Reduction;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.problem.CoefficientModel;
import org.meander.api.problem.Discretisation;
import org.meander.api.problem.MeshBuilder;
import org.meander.api.problem.ProblemReader;
import org.meander.api.result.Output;
import org.meander.api.result.Plotter;
import org.meander.api.result.Result;
import org.meander.api.run.BasisChoice;
import org.meander.api.run.Inventory;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import org.meander.api.run.StudyRow;
import org.meander.engine.Configuration;
import org.meander.engine.Engine;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/**
 * Offers the engine as the {@link Meander} service, and tells it of providers as they come and go. A provider's object is
 * not created until a job needs it. The component is immediate so that its cache outlives any one user of the service.
 */
@Component(
        immediate = true,
        service = {Meander.class, EngineComponent.class},
        configurationPid = "org.meander.engine",
        reference = {
            @Reference(
                    name = "mesh",
                    service = MeshBuilder.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "medium",
                    service = CoefficientModel.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "discretisation",
                    service = Discretisation.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "auxiliary",
                    service = AuxiliarySpace.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "basis",
                    service = BasisBuilder.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "scheme",
                    service = TimeScheme.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "solver",
                    service = CoarseSolver.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "fineSolver",
                    service = GridSolver.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "kernel",
                    service = Kernel.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "executor",
                    service = PatchExecutor.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "reduction",
                    service = Reduction.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "output",
                    service = Output.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "cases",
                    service = CaseReader.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "fields",
                    service = FieldReader.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "problems",
                    service = ProblemReader.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "plotter",
                    service = Plotter.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "fitter",
                    service = Fitter.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "store",
                    service = ModelStore.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind"),
            @Reference(
                    name = "queries",
                    service = Queries.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "bind",
                    unbind = "unbind",
                    updated = "rebind")
        })
@Designate(ocd = EngineSettings.class)
public final class EngineComponent implements Meander {
    private final Engine engine;
    private final LauncherServices launcher;
    private final BundleContext context;
    private final Map<ServiceReference<?>, List<Offer<?>>> offers = new ConcurrentHashMap<>();

    @Activate
    public EngineComponent(BundleContext context, Map<String, Object> properties) {
        this.context = context;
        launcher = new LauncherServices(context);
        engine = new Engine(launcher::startReserve);
        configure(properties);
    }

    /** For the other components of this bundle. */
    public Engine engine() {
        return engine;
    }

    @Modified
    void configure(Map<String, Object> properties) {
        Map<String, String> values = new HashMap<>();
        properties.forEach((key, value) ->
                values.put(key.toLowerCase(Locale.ROOT), value.toString().strip()));
        values.values().removeIf(String::isEmpty);
        engine.configure(new Configuration(values, Boolean.parseBoolean(context.getProperty("meander.oneshot"))));
    }

    /** Called once for each interface of a service; the first call takes them all. */
    void bind(ServiceReference<?> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle != null) {
            offers.computeIfAbsent(reference, unused -> register(reference, bundle));
        }
    }

    synchronized void unbind(ServiceReference<?> reference) {
        List<Offer<?>> gone = offers.remove(reference);
        if (gone != null) {
            Bundle bundle = reference.getBundle();
            if (bundle != null && Updates.underWay(bundle)) {
                gone.forEach(Offer::markUpdated);
            }
            gone.forEach(engine::withdraw);
        }
    }

    /** The name or the ranking may have changed. */
    void rebind(ServiceReference<?> reference) {
        List<Offer<?>> old = offers.remove(reference);
        bind(reference);
        if (old != null) {
            old.forEach(engine::withdraw);
        }
    }

    private List<Offer<?>> register(ServiceReference<?> reference, Bundle bundle) {
        List<String> types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
        int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
        List<Offer<?>> found = new ArrayList<>();
        for (Kind<?> kind : Kind.ALL) {
            if (types.contains(kind.type().getName())) {
                // A provider that forgot its name can still be chosen, by that of its bundle.
                String fallback =
                        Provider.class.isAssignableFrom(kind.type()) ? String.valueOf(bundle.getSymbolicName()) : "";
                String name = Objects.toString(reference.getProperty(Provider.NAME), fallback);
                found.add(new Offer<>(kind, name, ranking, Diagnosis.name(bundle), () -> create(reference)));
            }
        }
        found.forEach(engine::register);
        return found;
    }

    /** A component that is stopping gives no service a moment before this one is told that it has gone. */
    private @Nullable Object create(ServiceReference<?> reference) {
        Object service = context.getService(reference);
        Bundle bundle = reference.getBundle();
        if (service == null && bundle != null && bundle.getState() == Bundle.STOPPING) {
            unbind(reference);
        }
        return service;
    }

    @Override
    public Result run(Job job, Mode mode) {
        return engine.run(job, mode);
    }

    @Override
    public Result check(Job job) {
        return engine.check(job);
    }

    @Override
    public void study(Job job, List<Map<String, String>> variants, Consumer<StudyRow> rows) {
        engine.study(job, variants, rows);
    }

    @Override
    public Result basis(Job job, BasisChoice choice) {
        return engine.basis(job, choice);
    }

    @Override
    public Inventory services() {
        launcher.startReserve();
        Inventory inventory = engine.services();
        List<String> problems = new ArrayList<>(inventory.problems());
        problems.addAll(Diagnosis.of(context));
        problems.addAll(launcher.problems());
        return new Inventory(inventory.providers(), problems);
    }
}
