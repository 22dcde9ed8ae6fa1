#include "core/sfn/channel_problem.h"

#include "core/broadcast/channels.h"

#include <glpk.h>

namespace visada::sfn {
namespace {

constexpr int mostNodes = 3000;

/// GLPK counts rows, columns and entries from 1.
class Programme {
public:
    Programme() : m_problem(glp_create_prob()) {}
    ~Programme()
    {
        glp_delete_prob(m_problem);
        glp_free_env();
    }
    Programme(const Programme&) = delete;
    Programme& operator=(const Programme&) = delete;

    int addChoice(double cost)
    {
        const int column = glp_add_cols(m_problem, 1);
        glp_set_col_kind(m_problem, column, GLP_BV);
        glp_set_obj_coef(m_problem, column, cost);
        return column;
    }

    /// The sum of some choices, less another if that is not 0, is at most or exactly the bound.
    void addRow(std::vector<int> columns, int less, int type, double bound)
    {
        columns.insert(columns.begin(), 0);
        std::vector<double> factors(columns.size(), 1);
        if (less != 0) {
            columns.push_back(less);
            factors.push_back(-1);
        }
        const int row = glp_add_rows(m_problem, 1);
        glp_set_row_bnds(m_problem, row, type, bound, bound);
        glp_set_mat_row(m_problem, row, static_cast<int>(columns.size()) - 1, columns.data(), factors.data());
    }

    int minimise(Progress& progress)
    {
        glp_iocp settings;
        glp_init_iocp(&settings);
        settings.msg_lev = GLP_MSG_OFF;
        settings.presolve = GLP_ON;
        settings.cb_info = &progress;
        settings.cb_func = [](glp_tree* tree, void* info) {
            int nodes = 0;
            glp_ios_tree_size(tree, nullptr, nullptr, &nodes);
            if (static_cast<Progress*>(info)->isCancelled() ||
                (nodes > mostNodes && glp_mip_status(glp_ios_get_prob(tree)) == GLP_FEAS)) {
                glp_ios_terminate(tree);
            }
        };
        glp_term_out(GLP_OFF);
        glp_intopt(m_problem, &settings);
        progress.check();
        return glp_mip_status(m_problem);
    }

    bool chosen(int column) const { return glp_mip_col_val(m_problem, column) > 0.5; }

private:
    glp_prob* m_problem;
};

/// `takes` has each group's column by channel.
void addClashes(Programme& programme, const ChannelProblem& problem, const std::vector<std::map<int, int>>& takes)
{
    for (const ChannelProblem::Clash& clash : problem.clashes) {
        const int suffered = programme.addChoice(problem.clashCost);
        for (const auto& [channel, column] : takes[clash.first]) {
            const auto other = takes[clash.second].find(channel + clash.channels);
            if (other != takes[clash.second].end() && bandOf(channel) == clash.band &&
                bandOf(other->first) == clash.band) {
                programme.addRow({column, other->second}, suffered, GLP_UP, 1);
            }
        }
    }
}

} // namespace

ChannelSolution solve(const ChannelProblem& problem, Progress& progress)
{
    Programme programme;
    std::vector<std::map<int, int>> takes;
    for (const std::map<int, double>& costs : problem.costs) {
        std::map<int, int>& own = takes.emplace_back();
        std::vector<int> columns;
        columns.reserve(costs.size());
        for (const auto& [channel, cost] : costs) {
            columns.push_back(own[channel] = programme.addChoice(cost));
        }
        programme.addRow(columns, 0, GLP_FX, 1);
    }
    for (const auto& [channel, cost] : problem.useCosts) {
        const int used = programme.addChoice(cost);
        for (const std::vector<std::size_t>& clique : problem.cliques) {
            std::vector<int> columns;
            for (const std::size_t group : clique) {
                if (takes[group].contains(channel)) {
                    columns.push_back(takes[group].at(channel));
                }
            }
            programme.addRow(columns, used, GLP_UP, 0);
        }
    }
    addClashes(programme, problem, takes);

    const int status = programme.minimise(progress);
    ChannelSolution solution{{}, status == GLP_OPT};
    for (std::size_t group = 0; (status == GLP_OPT || status == GLP_FEAS) && group < takes.size(); ++group) {
        for (const auto& [channel, column] : takes[group]) {
            if (programme.chosen(column)) {
                solution.channels.push_back(channel);
            }
        }
    }
    return solution;
}

} // namespace visada::sfn
