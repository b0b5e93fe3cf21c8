package dev.checkgrid.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Row;
import dev.checkgrid.spring.AccessPolicy;
import dev.checkgrid.spring.CheckgridAutoConfiguration;
import dev.checkgrid.spring.PermissionChecks;
import dev.checkgrid.spring.TenantJournals;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.web.Access;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.casbin.jcasbin.main.CachedEnforcer;
import org.casbin.jcasbin.main.Enforcer;
import org.casbin.jcasbin.model.Model;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** A permission check by ids, on 200 permissions by 20 roles. The first five roles are a chain, and the other fifteen extend its last. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Checks {
    private static final int DEPTH = 5;
    private static final String[] PERMISSIONS =
            IntStream.range(0, 200).mapToObj(i -> "permission." + i).toArray(String[]::new);
    private static final String[] ROLES =
            IntStream.range(0, 20).mapToObj(i -> "role." + i).toArray(String[]::new);
    private static final List<List<String>> USERS =
            Stream.of(ROLES).map(List::of).toList();

    private static final String CASBIN_MODEL = """
            [request_definition]
            r = sub, obj
            [policy_definition]
            p = sub, obj
            [role_definition]
            g = _, _
            [policy_effect]
            e = some(where (p.eft == allow))
            [matchers]
            m = r.obj == p.obj && g(r.sub, p.sub)
            """;

    private interface Checker {
        boolean may(int role, String permission);
    }

    /** The cache of jCasbin helps only where the answer is yes, so the last contender is asked nothing else. */
    @Param({"store", "starter", "hash sets", "casbin", "cached casbin", "cached casbin on grants"})
    public String who;

    private final Work work = new Work(PERMISSIONS.length * ROLES.length);
    private final AnnotationConfigApplicationContext spring = new AnnotationConfigApplicationContext();
    private Checker checker;
    private boolean onlyGrants;

    /** Every contender must give the grid's answer to all 4,000 questions, which also fills any cache. */
    @Setup
    public void prepare() {
        Grid grid = grid();
        Snapshot answers = Reducer.start(grid);
        onlyGrants = who.endsWith("on grants");
        checker = switch (who) {
            case "store" -> store(grid);
            case "starter" -> starter(grid);
            case "hash sets" -> hashSets(answers);
            case "casbin" -> casbin(new Enforcer(Model.newModelFromString(CASBIN_MODEL)), grid);
            default -> casbin(new CachedEnforcer(Model.newModelFromString(CASBIN_MODEL)), grid);
        };
        for (int role = 0; role < ROLES.length; role++) {
            for (String permission : PERMISSIONS) {
                if (checker.may(role, permission) != answers.isOn(permission, ROLES[role])) {
                    throw new IllegalStateException(who + " is wrong about " + permission + " for " + ROLES[role]);
                }
            }
        }
    }

    @TearDown
    public void stop() {
        spring.close();
    }

    @Benchmark
    public boolean check() {
        int question = work.nextRow();
        int permission = question / ROLES.length;
        return checker.may((onlyGrants ? permission : question) % ROLES.length, PERMISSIONS[permission]);
    }

    /** Each role is granted ten permissions of its own. */
    private static Grid grid() {
        Grid.Builder grid = Grid.builder().columns(ROLES);
        for (int i = 0; i < PERMISSIONS.length; i++) {
            grid.rows(Row.of(PERMISSIONS[i]).withOn(ROLES[i % ROLES.length]));
        }
        for (int role = 1; role < ROLES.length; role++) {
            grid.inherit(new Inheritance(ROLES[role], List.of(ROLES[Math.min(role, DEPTH) - 1]), List.of()));
        }
        return grid.build();
    }

    private static Checker store(Grid grid) {
        GridStore store = GridStore.inMemory(grid);
        return (role, permission) -> store.snapshot().isOn(permission, ROLES[role]);
    }

    private Checker starter(Grid grid) {
        String url = "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1";
        spring.registerBean(Grid.class, () -> grid);
        spring.registerBean(TenantJournals.class, () -> tenant -> JdbcJournal.open(url, tenant));
        spring.registerBean(AccessPolicy.class, () -> user -> Access.none());
        spring.register(CheckgridAutoConfiguration.class);
        spring.refresh();
        PermissionChecks checks = spring.getBean(PermissionChecks.class);
        return (role, permission) -> checks.may("acme", USERS.get(role), permission);
    }

    /** Inheritance is worked out beforehand, so this is the least that a check by ids can do. */
    private static Checker hashSets(Snapshot answers) {
        Map<String, Set<String>> grants = new HashMap<>();
        for (String role : ROLES) {
            grants.put(role, answers.checked(Area.column(role)).map(Cell::row).collect(toCollection(HashSet::new)));
        }
        return (role, permission) -> requireNonNull(grants.get(ROLES[role])).contains(permission);
    }

    private static Checker casbin(Enforcer enforcer, Grid grid) {
        enforcer.enableLog(false);
        grid.rows().forEach(row -> enforcer.addPolicy(row.on().get(0), row.id()));
        grid.inherits()
                .forEach(heir ->
                        enforcer.addGroupingPolicy(heir.column(), heir.parents().get(0)));
        return (role, permission) -> enforcer.enforce(ROLES[role], permission);
    }
}
