#include "tests/support/sandbox.h"

/* With a PATH that has no apt, so that nothing is installed. */
static shell_result set_up_with(const char *hyperfine, const char *igraph) {
    put("bin/hyperfine", text_format("#!/bin/sh\necho hyperfine %s\n", hyperfine));
    put("bin/pkg-config", text_format("#!/bin/sh\necho %s\n", igraph));
    return sh("chmod +x bin/{hyperfine,pkg-config}; ln -sf $(type -P bash cut sort) bin; "
              "PATH=$PWD/bin $SOURCE/ci/setup");
}

Test(setup, names_what_is_too_old) {
    const shell_result old = set_up_with("1.9.0", "0.9.10");
    assert_ends(old, 0, "hyperfine 1.9.0 is too old: timed experiments need 1.13");
    assert_contains(old.err, "igraph 0.9.10 is too old");
    cr_assert_str_eq(set_up_with("1.13.0", "0.10.2").err, "");
}
