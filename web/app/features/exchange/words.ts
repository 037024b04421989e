/** What the eager and the lazily loaded parts both say. */

/** Old formats can be chosen too, so that their owners learn what to save as. */
export const TABLE_FILES = '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods';
