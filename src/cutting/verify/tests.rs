//! Each kind of spoiled path is refused.

use super::super::{Contours, Lead, Nest, NestedPart, Process, Starts, Toolpath, TorchSetting, Torches};
use super::{Burn, verify};
use crate::geometry::{Edge, Point, Pose, Ring, Shape};

const PROCESS: Process = Process {
    kerf: 3.0,
    spacing: 10.0,
    speed: 500.0,
    rapid_speed: 9000.0,
    marker: true,
    marking_speed: 500.0,
    pierce_s: 1.0,
    pierce_clearance: 12.0,
    least_hole: 20.0,
    hole_speed: 500.0,
    slow_hole: 0.0,
    mark_names: false,
    lead: Lead::Line,
    starts: Starts::Any,
    edge_start_s: 1.0,
    common_line: false,
    acceleration: None,
    load_s: 0.0,
    torches: None,
};

/// The verdict on a spoiled path. A frame has a pad in its hole and a hole to drill, and a leftover lies beside it. So
/// the burns are two marks, the pad, the hole, the frame and the crop line.
fn verdict(spoil: impl FnOnce(&mut Vec<Burn>)) -> String {
    verdict_on(&PROCESS, spoil)
}

fn verdict_on(process: &Process, spoil: impl FnOnce(&mut Vec<Burn>)) -> String {
    let at = |x, y| Pose::shift(Point::new(x, y));
    let holes = vec![
        Shape::rectangle(200.0, 200.0).outline().placed(at(50.0, 50.0)),
        Ring::circle(Point::new(25.0, 25.0), 4.0),
    ];
    let shapes =
        [Shape::new(Shape::rectangle(300.0, 300.0).outline().clone(), holes).unwrap(), Shape::rectangle(50.0, 50.0)];
    let contours = shapes.each_ref().map(|shape| Contours::of(shape, process));
    let part = |index: usize, name, pose| NestedPart {
        name,
        shape: &shapes[index],
        contours: &contours[index],
        pose,
        may_share: true,
        marks: Vec::new(),
    };

    let (plate, leftover) = (Shape::rectangle(900.0, 400.0), Shape::rectangle(500.0, 400.0).placed(at(400.0, 0.0)));
    let nest = Nest {
        plate: &plate,
        parts: vec![part(0, "frame", at(50.0, 50.0)), part(1, "pad", at(170.0, 170.0))],
        leftovers: vec![&leftover],
        crop_lines: &[vec![Point::new(400.0, 400.0), Point::new(400.0, 0.0)]],
    };
    let mut burns = burns(&nest, process);
    spoil(&mut burns);
    verify(&nest, process, &burns, 0.0).err().map(|fault| fault.to_string()).unwrap_or_default()
}

fn burns(nest: &Nest, process: &Process) -> Vec<Burn> {
    Toolpath::plan(nest, process).unwrap().strokes.iter().map(Burn::from).collect()
}

fn shift(burn: &mut Burn, by: Point) {
    burn.moves.iter_mut().for_each(|edge| (edge.start, edge.end) = (edge.start + by, edge.end + by));
}

fn straight(from: (f64, f64), to: (f64, f64)) -> Burn {
    Burn {
        is_mark: false,
        torches: TorchSetting::ONE,
        moves: vec![Edge { start: Point::new(from.0, from.1), end: Point::new(to.0, to.1), bulge: 0.0 }],
    }
}

#[test]
fn a_sound_path_passes_and_each_spoiled_one_is_refused() {
    let backwards = |burn: &mut Burn| {
        burn.moves.reverse();
        burn.moves.iter_mut().for_each(|edge| *edge = Edge { start: edge.end, end: edge.start, bulge: -edge.bulge });
        burn.moves[0].start = burn.moves[burn.moves.len() - 1].end;
    };
    let with_short_lead = |lead: &mut Edge| lead.start = (lead.start + lead.end) * 0.5;
    assert_eq!(verdict(|_| {}), "");

    for (found, expected) in [
        (verdict(|burns| shift(&mut burns[2], Point::new(0.1, 0.0))), "bites into part \"pad\""),
        (verdict(|burns| shift(&mut burns[5], Point::new(0.1, 0.0))), "bites into a leftover"),
        (verdict(|burns| burns.push(straight((600.0, 100.0), (600.0, 200.0)))), "bites into a leftover"),
        (verdict(|burns| with_short_lead(&mut burns[2].moves[0])), "too near to part \"pad\""),
        (verdict(|burns| drop(burns.remove(3))), "part \"frame\" is not cut as drawn"),
        (verdict(|burns| drop(burns.drain(..2))), "part \"frame\" is not cut as drawn"),
        (verdict(|burns| burns[2].moves.truncate(5)), "part \"pad\" is not cut as drawn"),
        (verdict(|burns| backwards(&mut burns[2])), "part \"pad\" is not cut as drawn"),
        (verdict(|burns| drop(burns.pop())), "a leftover is not cut free"),
        (verdict(|burns| burns.swap(2, 3)), "part \"pad\" from"),
        (verdict(|burns| burns.swap(3, 4)), "part \"frame\" from"),
        (verdict(|burns| burns.swap(4, 5)), "a leftover from"),
        (verdict(|burns| burns.swap(1, 2)), "a mark comes after a cut"),
    ] {
        assert!(found.contains(expected), "{found:?} lacks {expected:?}");
    }
}

#[test]
fn without_a_marker_no_mark_passes_and_only_a_hole_for_the_drill_may_be_left() {
    let process = Process { marker: false, ..PROCESS };
    let mark = Burn { is_mark: true, ..straight((60.0, 60.0), (70.0, 60.0)) };
    assert_eq!(verdict_on(&process, |_| {}), "");
    assert!(verdict_on(&process, |burns| burns.insert(0, mark)).contains("the machine has no marker"));
    assert!(verdict_on(&process, |burns| drop(burns.remove(1))).contains("part \"frame\" is not cut as drawn"));
}

/// The verdict on a spoiled path for three by three pads of 100 mm, which lie `spacing` apart.
fn verdict_on_pads(process: &Process, spacing: f64, spoil: impl FnOnce(&mut Vec<Burn>)) -> String {
    let (plate, pad) = (Shape::rectangle(500.0, 500.0), Shape::rectangle(100.0, 100.0));
    let contours = Contours::of(&pad, process);
    let part = |index: u8| NestedPart {
        name: if index == 4 { "middle" } else { "pad" },
        shape: &pad,
        contours: &contours,
        pose: Pose::shift(
            Point::new(f64::from(index % 3), f64::from(index / 3)) * (100.0 + spacing) + Point::new(50.0, 50.0),
        ),
        may_share: true,
        marks: Vec::new(),
    };
    let nest = Nest { plate: &plate, parts: (0..9).map(part).collect(), leftovers: Vec::new(), crop_lines: &[] };
    let mut burns = burns(&nest, process);
    spoil(&mut burns);
    verify(&nest, process, &burns, 0.0).err().map(|fault| fault.to_string()).unwrap_or_default()
}

#[test]
fn where_kerfs_join_a_part_is_not_cut_within_a_ring_of_others() {
    let process = Process { kerf: 30.0, spacing: 59.0, pierce_clearance: 0.0, ..PROCESS };
    let (plate, pad) = (Shape::rectangle(900.0, 900.0), Shape::rectangle(100.0, 100.0));
    let contours = Contours::of(&pad, &process);
    let corners =
        (0..9).map(|index| Point::new(f64::from(index % 3), f64::from(index / 3)) * 159.0 + Point::new(99.0, 99.0));
    let part = |corner| NestedPart {
        name: "pad",
        shape: &pad,
        contours: &contours,
        pose: Pose::shift(corner),
        may_share: false,
        marks: Vec::new(),
    };
    let nest = Nest { plate: &plate, parts: corners.map(part).collect(), leftovers: Vec::new(), crop_lines: &[] };
    let around = |part: &NestedPart| Burn {
        moves: contours.cut[0].path.placed(part.pose).reversed().edges().collect(),
        ..straight((0.0, 0.0), (1.0, 0.0))
    };

    let mut burns: Vec<Burn> = nest.parts.iter().map(around).collect();
    assert_eq!(verify(&nest, &process, &burns, 0.0), Ok(()));
    burns.swap(4, 8);
    assert!(verify(&nest, &process, &burns, 0.0).unwrap_err().to_string().contains("loose"));
}

#[test]
fn common_lines_pass_only_if_they_cover_each_outline_and_leave_each_part_held() {
    let process = Process { common_line: true, ..PROCESS };
    let verdict = |spoil: fn(&mut Vec<Burn>)| verdict_on_pads(&process, 3.0, spoil);
    assert_eq!(verdict(|burns| assert_eq!(burns.len(), 9)), "");
    assert!(verdict(|burns| burns[8].moves.truncate(2)).contains("is not cut as drawn"));
    assert!(verdict(|burns| shift(&mut burns[8], Point::new(0.2, 0.2))).contains("bites"));

    // The frame around all nine first, and then the lines between them.
    let framed = verdict(|burns| {
        let [low, first, second, high] = [48.5, 151.5, 254.5, 357.5];
        let frame = [(low, -1.0), (low, high), (high, high), (high, low), (low, low)];
        *burns = frame.windows(2).map(|ends| straight(ends[0], ends[1])).collect();
        burns.extend(
            [first, second].iter().flat_map(|&at| [straight((at, low), (at, high)), straight((low, at), (high, at))]),
        );
    });
    assert!(framed.contains("loose"), "{framed}");
}

#[test]
fn several_torches_pass_only_as_the_machine_can_set_them() {
    let torches = Torches { count: 3, least_spacing: 120.0, most_spacing: 400.0, setup_s: 1.0 };
    let process = Process { torches: Some(torches), ..PROCESS };
    let verdict = |spoil: fn(&mut Vec<Burn>)| verdict_on_pads(&process, 40.0, spoil);
    assert_eq!(verdict(|burns| assert_eq!(burns.len(), 3)), "");
    assert!(verdict(|burns| burns[0].torches.count = 2).contains("is not cut as drawn"));
    assert!(verdict(|burns| burns[0].torches.spacing += 0.2).contains("bites"));
    assert!(verdict(|burns| burns[0].torches.count = 4).contains("cannot set"));
    assert!(verdict(|burns| burns[0].torches.spacing = 100.0).contains("cannot set"));
}

#[test]
fn a_crop_line_within_a_ring_of_several_others_is_refused() {
    let ring = [(360.0, -1.0), (360.0, 30.0), (390.0, 30.0), (390.0, 10.0), (360.0, 10.0)];
    let found = verdict(|burns| {
        burns.extend(ring.windows(2).map(|ends| straight(ends[0], ends[1])));
        burns.push(straight((375.0, 10.0), (375.0, 30.0)));
    });
    assert!(found.contains("loose"), "{found}");
}
