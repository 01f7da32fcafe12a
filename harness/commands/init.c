#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/commands/commands.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static void list_files(list *files, const char *root, const char *relative) {
    LIST_EACH (const char, name, folder_entries(path_join(root, relative)))
        if (folder_exists(path_join(root, path_join(relative, name))))
            list_files(files, root, path_join(relative, name));
        else
            list_add(files, path_join(relative, name));
}

static bool run(tool_call *call) {
    const char *template = path_join(home_folder(), "template"),
               *folder = call_text(call, "folder");
    list files = {0};
    list_files(&files, template, ".");
    list_files(&files, template, ".github"); /* hidden, so the listing above passed it over */
    if (!files.count)
        return grx_fail(call->error, GRX_IO, "the template is missing from %s", template);
    LIST_EACH (const char, name, files)
        if (file_exists(path_join(folder, name)))
            return grx_fail(call->error, GRX_INVALID, "%s exists, and nothing was written",
                            path_join(folder, name));
    LIST_EACH (const char, name, files) {
        const char *text = file_read(path_join(template, name), NULL),
                   *path = path_join(folder, name);
        if (!text)
            return grx_fail(call->error, GRX_IO, "cannot read %s", path_join(template, name));
        file_write(path, text);
        if (text_after(text, "#!") && chmod(path, 0755) != 0)
            return grx_fail(call->error, GRX_IO, "cannot make %s executable: %s", path,
                            strerror(errno));
        printf("%s\n", path);
    }
    printf("\nNext: cd %s && %s reproduce\n", text_shell_word(folder),
           text_shell_word(strchr(program_name(), '/') ? program_path() : program_name()));
    return true;
}

const tool init_command = {
    "init", "Write a small working project, to fill with your own paper",
    (const tool_param[]){
        {"folder", PARAM_TEXT, "where to write it", .required = true, .positional = true}, {0}},
    .run = run};
