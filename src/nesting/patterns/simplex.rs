//! How often to cut each pattern, if fractions of a plate were allowed: the linear programme of Gilmore and Gomory,
//! solved by the revised simplex method. Its prices say what a place for one more of each kind is worth.
//!
//! It is our own because column generation adds columns between solves, goes on from the last basis, and reads the
//! prices. The pure Rust solvers that we know of give no prices, and the others need a C++ toolchain.

const NOISE: f64 = 1e-9;

/// One way of cutting a plate.
#[derive(Clone)]
pub struct Column {
    pub cost: f64,
    /// (row, amount).
    pub entries: Vec<(usize, f64)>,
}

/// A negative need with negative entries is a limit.
pub struct Row {
    pub need: f64,
    /// What each unit costs by which the need is missed.
    pub shortfall: f64,
}

/// Least cost such that the columns add up to at least each row's need.
pub struct LinearProgramme {
    /// Each row's surplus, then each row's shortfall, then the patterns.
    columns: Vec<Column>,
    needs: Vec<f64>,
    basis: Vec<usize>,
    amounts: Vec<f64>,
    /// Of the basis, by rows.
    inverse: Vec<Vec<f64>>,
}

impl LinearProgramme {
    pub fn new(rows: &[Row]) -> Self {
        let unit = |row: usize, amount: f64, cost: f64| Column { cost, entries: vec![(row, amount)] };
        let surpluses = (0..rows.len()).map(|row| unit(row, -1.0, 0.0));
        let shortfalls = (0..rows.len()).map(|row| unit(row, 1.0, rows[row].shortfall));
        let needs: Vec<f64> = rows.iter().map(|row| row.need).collect();

        let mut inverse = vec![vec![0.0; rows.len()]; rows.len()];
        let mut basis = Vec::new();
        for (row, &need) in needs.iter().enumerate() {
            basis.push(if need > 0.0 { rows.len() + row } else { row });
            inverse[row][row] = if need > 0.0 { 1.0 } else { -1.0 };
        }

        let amounts = needs.iter().map(|need| need.abs()).collect();
        Self { columns: surpluses.chain(shortfalls).collect(), needs, basis, amounts, inverse }
    }

    pub fn add(&mut self, column: Column) {
        self.columns.push(column);
    }

    /// Goes on from the last solution, and gives each row's price.
    pub fn solve(&mut self) -> Vec<f64> {
        // The limit on steps ends the rare cycle of a degenerate basis.
        for _ in 0..20 * self.basis.len() {
            let prices = self.prices();
            let gain = |column: &Column| {
                column.entries.iter().map(|&(row, amount)| prices[row] * amount).sum::<f64>() - column.cost
            };
            let best = self.columns.iter().map(gain).enumerate().max_by(|a, b| a.1.total_cmp(&b.1));
            if best.is_none_or(|(entering, gain)| gain <= NOISE || !self.pivot(entering)) {
                break;
            }
        }

        debug_assert!(self.meets_needs());
        self.prices()
    }

    /// For debug builds: whether the amounts that the pivots have kept up still add up to each row's need.
    fn meets_needs(&self) -> bool {
        let mut sums = vec![0.0; self.needs.len()];
        for (&column, amount) in self.basis.iter().zip(&self.amounts) {
            self.columns[column].entries.iter().for_each(|&(row, each)| sums[row] += each * amount);
        }
        sums.iter().zip(&self.needs).all(|(sum, need)| (sum - need).abs() <= 1e-2 * (1.0 + need.abs()))
    }

    /// Of the last solution, with its shortfalls.
    pub fn cost(&self) -> f64 {
        self.basis.iter().zip(&self.amounts).map(|(&column, amount)| self.columns[column].cost * amount).sum()
    }

    /// (pattern, in the order of adding; how often).
    pub fn amounts(&self) -> impl Iterator<Item = (usize, f64)> + '_ {
        let used = self.basis.iter().zip(&self.amounts).filter(|(_, amount)| **amount > NOISE);
        used.filter_map(|(column, &amount)| Some((column.checked_sub(2 * self.basis.len())?, amount)))
    }

    fn prices(&self) -> Vec<f64> {
        let mut prices = vec![0.0; self.basis.len()];
        for (&column, row) in self.basis.iter().zip(&self.inverse) {
            prices.iter_mut().zip(row).for_each(|(price, entry)| *price += self.columns[column].cost * entry);
        }
        prices
    }

    fn pivot(&mut self, entering: usize) -> bool {
        let rate = |row: &Vec<f64>| self.columns[entering].entries.iter().map(|&(at, amount)| row[at] * amount).sum();
        let rates: Vec<f64> = self.inverse.iter().map(rate).collect();

        let ratio = |&row: &usize| (self.amounts[row].max(0.0) + NOISE) / rates[row];
        let Some(leaving) =
            (0..rates.len()).filter(|&row| rates[row] > 1e-7).min_by(|a, b| ratio(a).total_cmp(&ratio(b)))
        else {
            return false;
        };

        let amount = self.amounts[leaving].max(0.0) / rates[leaving];
        let scaled: Vec<f64> = self.inverse[leaving].iter().map(|entry| entry / rates[leaving]).collect();
        for ((row, held), rate) in self.inverse.iter_mut().zip(&mut self.amounts).zip(rates) {
            row.iter_mut().zip(&scaled).for_each(|(entry, pivot)| *entry -= rate * pivot);
            *held -= rate * amount;
        }
        (self.inverse[leaving], self.amounts[leaving], self.basis[leaving]) = (scaled, amount, entering);
        true
    }
}

#[cfg(test)]
mod tests {
    use super::{Column, LinearProgramme, Row};

    fn cost(programme: &LinearProgramme, costs: &[f64]) -> f64 {
        programme.amounts().map(|(column, amount)| costs[column] * amount).sum()
    }

    /// From Chvátal, "Linear Programming", chapter 13: rolls of 100, and an optimum of 452.25.
    #[test]
    fn it_solves_the_textbook_cutting_stock_problem_as_columns_come() {
        let (widths, needs) = ([45, 36, 31, 14], [97.0, 610.0, 395.0, 211.0]);
        let mut programme = LinearProgramme::new(&needs.map(|need| Row { need, shortfall: 10.0 }));
        let mut prices = Vec::new();
        for code in 1..8_usize.pow(4) {
            let counts = [0, 1, 2, 3].map(|row| (code >> (3 * row)) & 7);
            if counts.iter().zip(widths).map(|(count, width)| count * width).sum::<usize>() <= 100 {
                programme.add(Column {
                    cost: 1.0,
                    entries: counts.map(|count| count as f64).into_iter().enumerate().collect(),
                });
                prices = programme.solve();
            }
        }

        let worth: f64 = prices.iter().zip(needs).map(|(price, need)| price * need).sum();
        assert!((cost(&programme, &[1.0; 100]) - 452.25).abs() < 1e-6 && (worth - 452.25).abs() < 1e-6, "{prices:?}");
    }

    #[test]
    fn a_limit_sends_the_rest_to_a_dearer_column_or_leaves_it_short() {
        let mut programme =
            LinearProgramme::new(&[Row { need: 10.0, shortfall: 7.0 }, Row { need: -3.0, shortfall: 1e3 }]);
        programme.add(Column { cost: 1.0, entries: vec![(0, 2.0), (1, -1.0)] });
        assert_eq!((programme.solve(), cost(&programme, &[1.0])), (vec![7.0, 13.0], 3.0));

        programme.add(Column { cost: 5.0, entries: vec![(0, 1.0)] });
        assert_eq!((programme.solve(), cost(&programme, &[1.0, 5.0])), (vec![5.0, 9.0], 23.0));
    }
}
