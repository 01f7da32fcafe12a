/* Where the program and its own files are, in a source tree or once installed. */
#ifndef GRX_HARNESS_BASE_HOME_H
#define GRX_HARNESS_BASE_HOME_H

void home_init(const char *invoked_as);

/* The program as the user called it, for commands that they may paste. */
const char *program_name(void);
const char *program_path(void);

/* The folder with our experiments, plots and catalogue. */
const char *home_folder(void);

/* The folder whose experiments are run: as chosen, else $GRAPHREPRO_PROJECT, else the nearest
 * folder with experiments from the current one upwards, else home. */
const char *project_folder(void);
void project_choose(const char *folder);

/* "results", here or in the project that the current folder lies within. */
const char *usual_results_folder(void);

/* The same for a folder that need have no experiments. */
void project_switch(const char *folder);

/* A file of the project, else of home, else NULL. */
const char *project_file(const char *relative_path);

/* Where downloads go: $GRAPHREPRO_CACHE, else graphrepro in the user's cache folder. */
const char *cache_folder(void);

#endif
