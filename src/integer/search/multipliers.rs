//! Turns a finished search into its certificate: each leaf's basis gives the multipliers that close it.

use super::Search;
use super::limit::{SearchLimit, SearchWork};
use super::row::SearchRow;
use super::tableau::SearchTableau;
use super::tree::SearchNodeLp;
use crate::direct::BoundSide;
use crate::integer::{CertificateNode, IntegerCertificate, IntegerStatus, LeafProof};
use crate::model::Outcome;
use crate::number::Fraction;

impl Search {
    /// The proof of the answer, for `certify_integer`. An unfinished search has one too, for its bound, unless the
    /// relaxation is unbounded or the tableau is too large to hold.
    pub fn certificate(&self) -> Option<IntegerCertificate> {
        if let Some(indivisible) = &self.indivisible {
            return Some(IntegerCertificate::Indivisible { constraint: indivisible.constraint });
        }
        match (&self.problem.ray, self.answer.status) {
            (Some(ray), IntegerStatus::Unbounded) => return Some(IntegerCertificate::Ray(ray.clone())),
            (Some(_), IntegerStatus::Unfinished) => return None,
            _ => {}
        }
        let mut nodes: Vec<_> = (0..self.tree.len())
            .map(|node| CertificateNode { parent: self.tree.parent(node), branch: self.tree.branch(node), proof: None })
            .collect();
        if let [root] = &mut nodes[..] {
            root.proof = match self.problem.root.outcome() {
                Outcome::Optimal { duals, .. } => Some(LeafProof::Bound(duals.iter().map(|dual| -dual).collect())),
                Outcome::Infeasible { farkas } => Some(LeafProof::Infeasible(farkas.clone())),
                Outcome::Unbounded { .. } => None,
            };
            return Some(IntegerCertificate::Tree(nodes));
        }
        let mut is_leaf = vec![true; nodes.len()];
        for parent in nodes.iter().filter_map(|node| node.parent) {
            is_leaf[parent] = false;
        }
        let mut work = SearchWork::new(SearchLimit::nodes(u64::MAX));
        let mut tableau = SearchTableau::new(self.problem.root.form(), &self.problem.model.constant, &mut work).ok()?;
        for leaf in (0..nodes.len()).filter(|&node| is_leaf[node]) {
            nodes[leaf].proof = Some(self.proof(leaf, &mut tableau, &mut work)?);
        }
        Some(IntegerCertificate::Tree(nodes))
    }

    fn proof(&self, leaf: usize, tableau: &mut SearchTableau, work: &mut SearchWork) -> Option<LeafProof> {
        let solved = match self.tree.lp(leaf) {
            SearchNodeLp::Contradictory => {
                return Some(LeafProof::Infeasible(vec![Fraction::ZERO; self.problem.model.constraints.len()]));
            }
            SearchNodeLp::Unsolved => self.tree.parent(leaf)?,
            _ => leaf,
        };
        // The multipliers depend on the basis alone, so the node's bounds are not needed.
        tableau.move_to(&self.tree.basis(solved), work).ok()?;
        let &SearchNodeLp::Infeasible { variable, side } = self.tree.lp(solved) else {
            return Some(LeafProof::Bound(self.multipliers(tableau, tableau.objective(), None)));
        };
        let variable = variable as usize;
        let multipliers = self.multipliers(tableau, tableau.row_of(variable)?, Some(variable));
        Some(LeafProof::Infeasible(multipliers.iter().map(|y| y.negated_if(side == BoundSide::Lower)).collect()))
    }

    /// How much of each constraint has been added to a row: its logical variable's coefficient, in the user's units.
    fn multipliers(&self, tableau: &SearchTableau, row: &SearchRow, basic: Option<usize>) -> Vec<Fraction> {
        let form = self.problem.root.form();
        let mut weights = vec![Fraction::ZERO; form.columns.len()];
        for (column, &variable) in tableau.nonbasic.iter().enumerate() {
            weights[variable] = -row.rate(column);
        }
        if let Some(variable) = basic {
            weights[variable] = Fraction::ONE;
        }
        weights[..form.structurals()].fill(Fraction::ZERO);
        form.constraints
            .iter()
            .map(|row| &weights[row.variable] * &tableau.scales[row.variable] / &row.factor)
            .collect()
    }
}
