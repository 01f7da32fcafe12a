#include "harness/data/catalogue.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/data/graph_source.h"

#include <inttypes.h>
#include <md5.h>
#include <sha2.h>
#include <stdlib.h>
#include <string.h>

static const char *read_digest(const yaml *node, size_t digits) {
    const char *text = yaml_text_or(node, NULL);
    if (text && (strlen(text) != digits || strspn(text, "0123456789abcdef") != digits))
        yaml_fail(node, "expected %zu hexadecimal digits in lower case, found '%s'", digits, text);
    return text;
}

static const catalogue_file *read_file(const yaml *node) {
    yaml_allow(node, "name|url|member|sha256|md5");
    catalogue_file *file = NEW(catalogue_file);
    *file = (catalogue_file){.name = yaml_get(node, "url") ? yaml_name(yaml_need(node, "name"))
                                                           : yaml_text(yaml_need(node, "name")),
                             .urls = yaml_texts(yaml_get(node, "url")),
                             .member = yaml_text_or(yaml_get(node, "member"), NULL),
                             .sha256 = read_digest(yaml_get(node, "sha256"), 64),
                             .md5 = read_digest(yaml_get(node, "md5"), 32)};
    LIST_EACH (const yaml, url, yaml_items(yaml_get(node, "url")))
        if (!text_after(url->text, "http://") && !text_after(url->text, "https://"))
            yaml_fail(url, "an address starts with http:// or https://, and '%s' does not",
                      url->text);
    return file;
}

static uint64_t read_count(const yaml *node) {
    return node ? (uint64_t)yaml_integer(node, 0, INT64_C(1) << 53) : 0;
}

static const catalogue_entry *read_entry(const yaml *key, const yaml *node) {
    yaml_allow(
        node,
        "credit|files|format|edge_digest|vertices|records|edges|paper_counts|stand_in|rebuilt");
    catalogue_entry *entry = NEW(catalogue_entry);
    *entry = (catalogue_entry){.name = yaml_text(key),
                               .credit = yaml_text_or(yaml_get(node, "credit"), ""),
                               .format = yaml_text_or(yaml_get(node, "format"), NULL),
                               .edge_digest = read_digest(yaml_get(node, "edge_digest"), 64),
                               .vertices = read_count(yaml_get(node, "vertices")),
                               .records = read_count(yaml_get(node, "records")),
                               .edges = read_count(yaml_get(node, "edges")),
                               .paper_counts = yaml_text_or(yaml_get(node, "paper_counts"), NULL),
                               .stand_in = yaml_text_or(yaml_get(node, "stand_in"), NULL),
                               .rebuilt = yaml_text_or(yaml_get(node, "rebuilt"), NULL)};
    LIST_EACH (const yaml, file, yaml_items(yaml_need(node, "files")))
        list_add(&entry->files, read_file(file));
    if (!entry->files.count)
        yaml_fail(node, "the dataset '%s' lists no files", entry->name);
    if (entry->format)
        yaml_choice(yaml_get(node, "format"), "format", GRX_READ_FORMATS);
    grx_recipe recipe;
    grx_error error;
    if (entry->stand_in && !recipe_parse(&recipe, entry->stand_in, &error))
        yaml_fail(yaml_get(node, "stand_in"), "%s", error.message);
    return entry;
}

static void read_catalogue(list *entries, const char *path) {
    const yaml *root = yaml_load(path);
    LIST_EACH (const yaml, key, yaml_keys(root)) {
        bool shadowed = false;
        LIST_EACH (const catalogue_entry, earlier, *entries)
            shadowed |= text_is(earlier->name, key->text);
        if (!shadowed)
            list_add(entries, read_entry(key, yaml_get(root, key->text)));
    }
}

list catalogue_entries(void) {
    static list entries;
    if (!entries.count) {
        const char *own = project_file("datasets/catalogue.yaml"),
                   *ours = path_join(home_folder(), "datasets/catalogue.yaml");
        if (!text_is(own, ours))
            read_catalogue(&entries, own);
        read_catalogue(&entries, ours);
    }
    return entries;
}

list catalogue_names(void) {
    list names = {0};
    LIST_EACH (const catalogue_entry, entry, catalogue_entries())
        list_add(&names, entry->name);
    return names;
}

const catalogue_entry *catalogue_find(const char *name) {
    LIST_EACH (const catalogue_entry, entry, catalogue_entries())
        if (text_is(entry->name, name))
            return entry;
    return NULL;
}

/* An edge digest does not depend on the packing, so an unpacked copy will do. */
static const char *find_in(const char *folder, const catalogue_entry *entry,
                           const catalogue_file *file) {
    const char *path = path_join(folder, file->name);
    if (file_exists(path))
        return path;
    if (!entry->edge_digest || file->sha256 || file->md5 ||
        !grx_span_ends(grx_span_of(path), ".gz"))
        return NULL;
    path = text_copy(path, strlen(path) - strlen(".gz"));
    return file_exists(path) ? path : NULL;
}

const char *catalogue_locate(const catalogue_entry *entry) {
    list folders = text_split(getenv("GRAPHREPRO_DATA"), ':');
    list_add(&folders, cache_folder());
    LIST_EACH (const char, folder, folders) {
        bool complete = true;
        LIST_EACH (const catalogue_file, file, entry->files)
            complete &= find_in(folder, entry, file) != NULL;
        if (complete)
            return find_in(folder, entry, entry->files.items[0]);
    }
    return NULL;
}

bool catalogue_is_pinned(const catalogue_entry *entry) {
    const catalogue_file *first = entry->files.items[0];
    return entry->edge_digest || first->sha256 || first->md5;
}

bool catalogue_is_unverifiable(const catalogue_entry *entry) {
    const catalogue_file *first = entry->files.items[0];
    return first->urls.count && !catalogue_is_pinned(entry);
}

static bool agrees(const catalogue_entry *entry, const char *path, const char *what,
                   const char *pinned, const char *found, grx_error *error) {
    return text_is(pinned, found) ||
           grx_fail(
               error, GRX_INVALID,
               "%s is not the catalogue's %s: its %s is %s, and should be %s; replace or remove it",
               path, entry->name, what, found ? found : "unreadable", pinned);
}

static bool count_agrees(const catalogue_entry *entry, const char *path, const char *what,
                         uint64_t pinned, uint64_t found, grx_error *error) {
    return !pinned || agrees(entry, path, what, text_format("%" PRIu64, pinned),
                             text_format("%" PRIu64, found), error);
}

bool catalogue_verify_file(const catalogue_entry *entry, const catalogue_file *file,
                           const char *path, grx_error *error) {
    char digest[SHA256_DIGEST_STRING_LENGTH];
    if (file->sha256 &&
        !agrees(entry, path, "SHA-256", file->sha256, SHA256File(path, digest), error))
        return false;
    return !file->md5 || agrees(entry, path, "MD5", file->md5, MD5File(path, digest), error);
}

bool catalogue_read(grx_dataset *dataset, const catalogue_entry *entry, const char *path,
                    grx_read_options options, grx_error *error) {
    *dataset = (grx_dataset){0};
    LIST_EACH (const catalogue_file, file, entry->files)
        if (!catalogue_verify_file(entry, file, path_join(path_folder(path), path_base(file->name)),
                                   error))
            return false;
    options.digest |= entry->edge_digest != NULL;
    if (!options.format)
        options.format = entry->format;
    const bool ok = grx_dataset_read(dataset, path, &options, error) &&
                    (!entry->edge_digest || agrees(entry, path, "edge digest", entry->edge_digest,
                                                   dataset->report.edge_digest, error)) &&
                    count_agrees(entry, path, "number of vertices", entry->vertices,
                                 dataset->graph.vertex_count, error) &&
                    count_agrees(entry, path, "number of records", entry->records,
                                 dataset->report.records, error) &&
                    (options.directed || count_agrees(entry, path, "number of edges", entry->edges,
                                                      dataset->graph.edge_count, error));
    if (!ok)
        grx_dataset_clear(dataset);
    return ok;
}

const char *catalogue_advice(const catalogue_entry *entry) {
    list names = {0};
    LIST_EACH (const catalogue_file, file, entry->files)
        list_add(&names, file->name);
    const catalogue_file *first = entry->files.items[0];
    return text_format("%s is absent: %sput %s in a folder named by GRAPHREPRO_DATA", entry->name,
                       first->urls.count ? "add DOWNLOAD=1 to make reproduce (or --download), or "
                                         : "",
                       text_join(names, " and "));
}
