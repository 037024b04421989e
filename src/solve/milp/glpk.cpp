// GLPK has two habits that shape this file: it aborts on an error unless a hook jumps out, and it
// checks its time limit only here and there. So both an error and a stop leave by longjmp, the stop
// from GLPK's clock, which we supply. No frame that a jump can cross owns anything: GLPK's memory
// all goes with its environment, and ours lives in the Session.
#include "solve/milp/glpk.hpp"

#include <glpk.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <csetjmp>
#include <utility>

namespace lotmaint::milp {
namespace {

struct Session {
  const LinearModel& model;
  const GlpkListener& listener;
  Watch& watch;
  GlpkOutcome outcome;
  double reported = infinity;  // The objective of the last solution that was passed on.
  Series values;
  std::vector<int> columns;  // These two count from 1, for GLPK.
  Series factors;
  glp_prob* problem = nullptr;  // While the search for whole values runs.
  std::jmp_buf exit{};
};

// GLPK's clock takes no argument, and its environment is global already.
Session* running = nullptr;

void on_error(void* info) {
  auto& session = *static_cast<Session*>(info);
  session.outcome.failed = true;
  std::longjmp(session.exit, 1);
}

int swallow_output(void* /*info*/, const char* /*text*/) { return 1; }

// GLPK announces only some of its solutions, and not those of its heuristics. So each event looks.
void report_solution(Session& session, glp_prob* problem) {
  const int status = glp_mip_status(problem);
  if (status != GLP_FEAS && status != GLP_OPT) return;
  if (std::exchange(session.reported, glp_mip_obj_val(problem)) == glp_mip_obj_val(problem)) return;
  for (int j = 0; j < static_cast<int>(session.values.size()); ++j) {
    session.values[j] = glp_mip_col_val(problem, j + 1);
  }
  session.listener.on_solution(session.values);
}

void leave_if_expired(Session& session) {
  if (!session.watch.expired()) return;
  if (session.problem != nullptr) report_solution(session, session.problem);
  std::longjmp(session.exit, 1);
}

void on_event(glp_tree* tree, void* info) {
  auto& session = *static_cast<Session*>(info);
  glp_prob* problem = glp_ios_get_prob(tree);
  report_solution(session, problem);
  if (glp_ios_reason(tree) != GLP_IPREPRO) return;
  ++session.outcome.nodes;
  double bound = glp_ios_node_bound(tree, glp_ios_best_node(tree));
  if (glp_mip_status(problem) == GLP_FEAS) bound = std::min(bound, glp_mip_obj_val(problem));
  if (session.listener.on_bound(bound)) std::longjmp(session.exit, 1);
}

void load_model(Session& session, glp_prob* problem) {
  const LinearModel& model = session.model;
  glp_add_cols(problem, static_cast<int>(model.variables.size()));
  int column = 0;
  for (const Variable& variable : model.variables) {
    const int type = variable.upper == infinity         ? GLP_LO
                     : variable.upper == variable.lower ? GLP_FX
                                                        : GLP_DB;
    glp_set_col_bnds(problem, ++column, type, variable.lower, variable.upper);
    glp_set_obj_coef(problem, column, variable.cost);
    if (variable.whole) glp_set_col_kind(problem, column, GLP_IV);
  }
  glp_add_rows(problem, static_cast<int>(model.constraints.size()));
  int row = 0;
  for (const Constraint& constraint : model.constraints) {
    const int type = constraint.sense == Sense::equal ? GLP_FX : GLP_UP;
    glp_set_row_bnds(problem, ++row, type, constraint.limit, constraint.limit);
    int length = 0;
    for (const Term& term : constraint.terms) {
      session.columns[++length] = term.variable + 1;
      session.factors[length] = term.factor;
    }
    glp_set_mat_row(problem, row, length, session.columns.data(), session.factors.data());
    if (row % 1024 == 0) leave_if_expired(session);
  }
}

void solve_model(Session& session) {
  glp_prob* problem = glp_create_prob();
  load_model(session, problem);
  glp_scale_prob(problem, GLP_SF_EQ | GLP_SF_2N);

  // With any time limit at all, GLPK reads the clock at each iteration.
  glp_smcp simplex;
  glp_init_smcp(&simplex);
  simplex.msg_lev = GLP_MSG_OFF;
  simplex.meth = GLP_DUALP;
  simplex.tm_lim = INT_MAX - 1;
  session.outcome.failed = glp_simplex(problem, &simplex) != 0;
  if (session.outcome.failed) return;
  if (glp_get_status(problem) == GLP_NOFEAS) {
    session.listener.on_bound(infinity);
    return;
  }

  glp_iocp search;
  glp_init_iocp(&search);
  search.msg_lev = GLP_MSG_OFF;
  search.br_tech = GLP_BR_PCH;
  search.tol_int = 1e-9;
  search.tol_obj = 1e-12;
  search.tm_lim = INT_MAX - 1;
  search.cb_func = on_event;
  search.cb_info = &session;
  session.problem = problem;
  session.outcome.failed = glp_intopt(problem, &search) != 0;
  if (session.outcome.failed) return;
  const bool solved = glp_mip_status(problem) == GLP_OPT;
  report_solution(session, problem);
  session.listener.on_bound(solved ? glp_mip_obj_val(problem) : infinity);
}

}  // namespace

GlpkOutcome run_glpk(const LinearModel& model, const GlpkListener& listener, Watch& watch) {
  const std::size_t size = model.variables.size();
  Session session{.model = model,
                  .listener = listener,
                  .watch = watch,
                  .values = Series(size),
                  .columns = std::vector<int>(size + 1),
                  .factors = Series(size + 1)};
  constexpr int megabytes = 300;
  glp_mem_limit(megabytes);
  glp_term_hook(swallow_output, nullptr);
  glp_error_hook(on_error, &session);
  running = &session;
  if (setjmp(session.exit) == 0) solve_model(session);
  running = nullptr;
  glp_free_env();
  return session.outcome;
}

}  // namespace lotmaint::milp

extern "C" double glp_time() {
  using lotmaint::milp::running;
  if (running != nullptr) leave_if_expired(*running);
  return 0;
}

extern "C" double glp_difftime(double t1, double t0) { return t1 - t0; }
