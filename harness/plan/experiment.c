/* What an experiment runs, and under which limits. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/plan/locate.h"
#include "harness/plan/readers.h"
#include "harness/tools/registry.h"

static void read_program(experiment *of, const yaml *root) {
    const yaml *tool_node = yaml_get(root, "tool"), *command = yaml_get(root, "command");
    if (!tool_node == !command)
        yaml_fail(root, "an experiment has either 'tool' or 'command'");
    if (command) {
        read_outside_program(of, root);
        return;
    }
    LIST_EACH (const char, key, text_split(OUTSIDE_KEYS, '|'))
        if (yaml_get(root, key))
            yaml_fail(yaml_get(root, key), "'%s' goes with 'command', not with 'tool'", key);
    list names = {0};
    LIST_EACH (const tool, each, all_tools())
        if (each->fields)
            list_add(&names, each->name);
    yaml_one_of(tool_node, "tool", names);
    of->tool = tool_named(tool_node->text);
    for (const tool_field *field = of->tool->fields; field->name; field++) {
        list_add(&of->names, field->name);
        if (field->timing)
            list_add(&of->timing_fields, field->name);
    }
    for (const tool_param *param = of->tool->params; param->name; param++)
        if (param->fallback)
            list_intern_text(&of->names, param->name);
}

static void read_limits(profile *of, const yaml *limits) {
    yaml_allow(limits, "seconds|memory|grace");
    const yaml *grace = yaml_get(limits, "grace");
    if (grace && (of->grace = yaml_number(grace)) < 0)
        yaml_fail(grace, "'grace' is a number of seconds, and '%s' is below zero", grace->text);
    const yaml *seconds = yaml_get(limits, "seconds"), *memory = yaml_get(limits, "memory");
    if (seconds && (of->seconds = yaml_number(seconds)) <= 0)
        yaml_fail(seconds, "a time limit is above zero, and '%s' is not", seconds->text);
    if (memory && !text_to_bytes(&of->memory, yaml_text(memory)))
        yaml_fail(memory, "expected a size such as 512M or 2G, found '%s'", memory->text);
}

static void add_profile(experiment *to, const char *name, const yaml *overrides) {
    profile *added = NEW(profile);
    *added = (profile){.name = name, .points = expand_matrix(to, overrides)};
    read_limits(added, yaml_get(to->file->root, "limits"));
    read_limits(added, yaml_get(overrides, "limits"));
    if (added->grace > 0 && added->seconds == 0)
        yaml_fail(to->file->root, "'grace' is the time after the limit, so it needs 'seconds' too");
    list_add(&to->profiles, added);
    LIST_EACH (json_t, point, added->points)
        for (void *at = json_object_iter(point); at; at = json_object_iter_next(point, at))
            list_intern_text(&to->names, json_object_iter_key(at));
}

static void read_timing(experiment *of, const yaml *timing) {
    yaml_allow(timing, "runs|warmup");
    of->timed_runs =
        yaml_get(timing, "runs") ? yaml_integer(yaml_get(timing, "runs"), 1, 100000) : 10;
    of->warmup_runs =
        yaml_get(timing, "warmup") ? yaml_integer(yaml_get(timing, "warmup"), 0, 1000) : 0;
    of->alone = true;
}

enum { MOST_TERMS = 10000 };

/* With every derived name written out, since that is how it is evaluated. */
static size_t count_terms(const expression *formula, const json_t *terms_of_name) {
    const json_t *derived = formula->name ? json_object_get(terms_of_name, formula->name) : NULL;
    size_t terms = derived ? (size_t)json_integer_value(derived) : 1;
    for (size_t i = 0; i < MAX_OPERANDS; i++)
        terms += formula->operands[i] ? count_terms(formula->operands[i], terms_of_name) : 0;
    return terms;
}

static void read_derived(experiment *of, const yaml *derive) {
    json_t *terms_of_name = arena_keep(json_object());
    LIST_EACH (const yaml, key, yaml_keys(derive)) {
        /* Released files could give these names a meaning of their own. */
        const bool ours_to_yield =
            list_has_text(text_split(RUN_FACTS "|run_par2|" RUN_OUTPUTS, '|'), key->text);
        if (list_has_text(of->names, key->text) && !ours_to_yield)
            yaml_fail(key, "'%s' is already a parameter or a field", key->text);
        const expression *formula =
            expression_parse(yaml_get(derive, key->text), of->any_name ? NULL : &of->names);
        const size_t terms = count_terms(formula, terms_of_name);
        if (terms > MOST_TERMS)
            yaml_fail(key, "with its derived names written out, '%s' passes the limit of %d terms",
                      key->text, MOST_TERMS);
        json_object_set_new(terms_of_name, key->text, json_integer((json_int_t)terms));
        list_add(&of->derived_formulas, formula);
        list_add(&of->derived_names, key->text);
        list_add(&of->names, key->text);
        list used = {0};
        expression_add_names(&used, formula);
        LIST_EACH (const char, name, used) {
            if (text_is(name, key->text) ||
                (yaml_get(derive, name) && !list_has_text(of->derived_names, name)))
                yaml_fail(key, "'%s' uses '%s', which must be derived before it", key->text, name);
            if (list_has_text(of->timing_fields, name))
                list_intern_text(&of->timing_fields, key->text);
        }
    }
}

static const expression *read_solved(const experiment *of, const yaml *node) {
    const expression *formula = expression_parse(node, of->any_name ? NULL : &of->names);
    if (!formula->name && !formula->operation)
        yaml_fail(node, "'solved' takes a condition, such as \"status == 'OPTIMAL'\"");
    return formula;
}

static void read_inputs(experiment *of, const yaml *inputs) {
    LIST_EACH (const yaml, input, yaml_items(inputs)) {
        const char *path = locate_file(of, yaml_text(input)),
                   *folder = path_join(project_folder(), input->text);
        if (!path && folder_exists(folder))
            path = folder;
        if (path)
            list_add(&of->inputs, path);
        else if (!excused_until_built(of))
            yaml_fail(input, "there is no file '%s' beside this one or in the project's folder",
                      input->text);
    }
}

static void read_expected_endings(experiment *of, const yaml *expect) {
    LIST_EACH (const yaml, ending, yaml_items(expect)) {
        yaml_choice(ending, "ending", "timeout|out-of-memory");
        list_add(&of->expected_endings, ending->text);
    }
}

experiment *read_experiment(plan_file *file) {
    const yaml *root = file->root, *profiles = yaml_get(root, "profiles");
    yaml_allow(root, "title|tool|command|with|matrix|tags|profiles|limits|timing|alone|inputs|"
                     "requires|expect|tolerance|stand_in_seeds|derive|solved|tables|numbers|"
                     "figures|" OUTSIDE_KEYS);
    experiment *result = NEW(experiment);
    *result = (experiment){.file = file,
                           .id = text_format("%s/%s", file->paper->name, file->name),
                           .title = yaml_text_or(yaml_get(root, "title"), file->name),
                           .tags = yaml_texts(yaml_get(root, "tags")),
                           .requires = yaml_texts(yaml_get(root, "requires")),
                           .alone = yaml_flag(yaml_get(root, "alone")),
                           .outside.configurations = arena_keep(json_object())};
    list_add(&file->needs, result);
    read_program(result, root);
    read_inputs(result, yaml_get(root, "inputs"));
    if (yaml_get(root, "timing"))
        read_timing(result, yaml_get(root, "timing"));
    if (yaml_get(root, "stand_in_seeds"))
        result->stand_in_seeds = yaml_integer(yaml_get(root, "stand_in_seeds"), 1, MAX_RUNS);
    add_profile(result, DEFAULT_PROFILE, yaml_get(profiles, DEFAULT_PROFILE));
    LIST_EACH (const yaml, key, yaml_keys(profiles))
        if (!text_is(key->text, DEFAULT_PROFILE))
            add_profile(result, yaml_name(key), yaml_get(profiles, key->text));
    list_add_all(&result->names,
                 text_split(RUN_MEASURES "|" RUN_FACTS "|" RUN_OUTPUTS "|stand_in|stopped", '|'));
    list_add_all(&result->timing_fields, text_split(RUN_MEASURES, '|'));
    read_derived(result, yaml_get(root, "derive"));
    if (yaml_get(root, "solved"))
        result->solved = read_solved(result, yaml_get(root, "solved"));
    read_expected_endings(result, yaml_get(root, "expect"));
    read_tolerances(result, yaml_get(root, "tolerance"));
    return result;
}
