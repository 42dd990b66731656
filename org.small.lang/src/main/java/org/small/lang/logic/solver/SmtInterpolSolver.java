package org.small.lang.logic.solver;

import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.SMTLIBException;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.Term;

/**
 * Linear integer arithmetic by SMTInterpol. A step is one of its polls for whether to stop, so no clock is involved.
 */
record SmtInterpolSolver(Work work) implements NumberSolver {
    @Override
    public Solution solve(List<Term> formulas, Function<Term, BitSet> kinds) {
        work.add(Work.QUESTION);
        LogProxy silent = new DefaultLogger();
        silent.setLoglevel(LogProxy.LOGLEVEL_OFF);
        int[] polls = {0};
        Script script = new SMTInterpol(silent, () -> ++polls[0] > work.limit(Limit.SOLVER));
        try {
            script.setOption(":produce-models", true);
            script.setLogic(Logics.QF_LIA);
            Encoding encoding = new Encoding(script, kinds);
            formulas.forEach(encoding::require);
            Script.LBool answer = script.checkSat();
            work.add((long) Work.GOAL * polls[0]);
            // What it says after being told to stop is not relied on.
            if (polls[0] > work.limit(Limit.SOLVER) || answer == Script.LBool.UNKNOWN) {
                return new Undecided();
            }
            return answer == Script.LBool.UNSAT ? new Impossible() : new Possible(encoding.model());
        } catch (SMTLIBException interrupted) {
            return new Undecided();
        }
    }
}
