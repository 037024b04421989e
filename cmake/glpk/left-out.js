// The entry points of what CMakeLists.txt leaves out of the wasm build. The linker wants each, and
// fails on any that is not listed. GLPK calls none under our settings.
/* global mergeInto, LibraryManager, abort */
[
  '_glp_ios_feas_pump',
  '_glp_ios_process_cuts',
  '_glp_ios_proxy_heur',
  '_glp_npp_build_prob',
  '_glp_npp_create_wksp',
  '_glp_npp_delete_wksp',
  '_glp_npp_integer',
  '_glp_npp_load_prob',
  '_glp_npp_postprocess',
  '_glp_npp_simplex',
  '_glp_npp_unload_sol',
  '_glp_scfint_btran',
  '_glp_scfint_create',
  '_glp_scfint_delete',
  '_glp_scfint_estimate',
  '_glp_scfint_factorize',
  '_glp_scfint_ftran',
  '_glp_scfint_update',
  'glp_cfg_free',
  'glp_cfg_init',
  'glp_clq_cut',
  'glp_cov_free',
  'glp_cov_gen1',
  'glp_cov_init',
  'glp_gmi_gen',
  'glp_mir_free',
  'glp_mir_gen',
  'glp_mir_init',
  'glp_write_mip',
].forEach(function (name) {
  mergeInto(LibraryManager.library, {
    [name]: function () {
      abort('This part of GLPK was left out.');
    },
  });
});
