//! The solver, against trying every labelling.

use super::{Edge, Grid, Labelling, StepCost};

const NODES: usize = 5;

/// The cost of a labelling, from the definitions alone.
fn cost_of(grid: Grid, costs: &[f32], edges: &[Edge], labels: &[usize]) -> f64 {
    let mut sum: f32 = labels.iter().enumerate().map(|(node, label)| costs[node * grid.len() + label]).sum();
    for edge in edges {
        let [one, other] = edge.nodes.map(|node| labels[node]);
        let rows = (one / grid.columns).abs_diff(other / grid.columns);
        let mut columns = (one % grid.columns).abs_diff(other % grid.columns);
        if grid.wraps {
            columns = columns.min(grid.columns - columns);
        }
        let price = |step: StepCost, cells: usize| {
            let within = cells.min(step.longest);
            step.linear * within as f32
                + step.quadratic * (within * within) as f32
                + step.excess * (cells - within) as f32
        };
        sum += (price(edge.between_rows, rows) + price(edge.between_columns, columns)).min(edge.jump);
    }
    sum.into()
}

fn least_cost(grid: Grid, costs: &[f32], edges: &[Edge]) -> f64 {
    let labels_of = |number: usize| -> [usize; NODES] {
        std::array::from_fn(|node| number / grid.len().pow(node as u32) % grid.len())
    };
    let all = (0..grid.len().pow(NODES as u32)).map(|number| cost_of(grid, costs, edges, &labels_of(number)));
    all.fold(f64::INFINITY, f64::min)
}

fn solved(grid: Grid, costs: &[f32], edges: &[Edge]) -> Labelling {
    let mut labelling = Labelling::new(grid, costs.to_vec(), edges.to_vec());
    labelling.solve();
    labelling
}

fn random_edge(nodes: [usize; 2], random: &mut fastrand::Rng) -> Edge {
    let mut step = || StepCost {
        linear: 0.3 * random.f32(),
        quadratic: 0.03 * random.f32(),
        longest: random.usize(..3),
        excess: 0.5 + random.f32(),
    };
    Edge { nodes, between_rows: step(), between_columns: step(), jump: 0.2 + 2.0 * random.f32() }
}

#[test]
fn a_chain_is_solved_exactly_and_any_graph_lies_between_its_bound_and_its_cost() {
    let mut solved_with_loops = 0;
    for seed in 0..60 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let grid = Grid { rows: 2, columns: 5, wraps: seed % 4 < 2 };
        let costs: Vec<f32> = (0..NODES * grid.len()).map(|_| 2.0 * random.f32()).collect();
        let is_chain = seed % 2 == 0;
        let mut pairs: Vec<[usize; 2]> = (1..NODES).map(|node| [node - 1, node]).collect();
        if !is_chain {
            pairs.extend([[0, 2], [1, 4], [0, 3]]);
        }
        let edges: Vec<Edge> = pairs.into_iter().map(|nodes| random_edge(nodes, random)).collect();

        let least = least_cost(grid, &costs, &edges);
        let solution = solved(grid, &costs, &edges);
        assert!((solution.cost() - cost_of(grid, &costs, &edges, &solution.labels)).abs() < 1e-4, "seed {seed}");
        assert!(solution.lower_bound() <= least + 1e-4 && least <= solution.cost() + 1e-4, "seed {seed}");
        if is_chain {
            assert!(solution.cost() - solution.lower_bound() < 1e-4, "seed {seed}");
        } else if solution.cost() < 1.011 * least {
            solved_with_loops += 1;
        }
    }
    assert!(solved_with_loops >= 27, "{solved_with_loops}");
}

#[test]
fn solving_again_heeds_a_label_that_has_become_dear() {
    let random = &mut fastrand::Rng::with_seed(1);
    let grid = Grid { rows: 2, columns: 5, wraps: false };
    let mut costs: Vec<f32> = (0..NODES * grid.len()).map(|_| random.f32()).collect();
    let edges: Vec<Edge> = (1..NODES).map(|node| random_edge([node - 1, node], random)).collect();
    let mut labelling = solved(grid, &costs, &edges);
    let first = labelling.labels[2];
    labelling.costs_mut(2)[first] = 100.0;
    costs[2 * grid.len() + first] = 100.0;
    labelling.mend();
    assert!((labelling.cost() - least_cost(grid, &costs, &edges)).abs() < 1e-4);
}

#[test]
fn mending_a_long_chain_keeps_far_labels_and_finds_the_best_near_ones() {
    const COUNT: usize = 40;
    for seed in 0..30 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let grid = Grid { rows: 4, columns: 5, wraps: seed % 2 == 0 };
        let mut costs: Vec<f32> = (0..COUNT * grid.len()).map(|_| 2.0 * random.f32()).collect();
        let edges: Vec<Edge> = (1..COUNT).map(|node| random_edge([node - 1, node], random)).collect();
        let mut labelling = solved(grid, &costs, &edges);
        let (before, node) = (labelling.labels.clone(), random.usize(..COUNT));
        labelling.costs_mut(node)[before[node]] = 100.0;
        costs[node * grid.len() + before[node]] = 100.0;
        labelling.mend();

        assert!(labelling.lower_bound() <= solved(grid, &costs, &edges).cost() + 1e-3, "seed {seed}");
        for (place, cost) in costs.iter_mut().enumerate() {
            let (other, label) = (place / grid.len(), place % grid.len());
            *cost += if other.abs_diff(node) > 3 && label != before[other] { 100.0 } else { 0.0 };
        }
        assert!(labelling.cost() < 1.005 * solved(grid, &costs, &edges).cost(), "seed {seed}");
        assert!((0..COUNT).all(|other| other.abs_diff(node) <= 3 || labelling.labels[other] == before[other]));
    }
}
