//! The pages' files, built into the binary.

/// Each file's name under `/assets/`, and its text.
macro_rules! assets {
    ($($name:literal),* $(,)?) => {
        &[
            ("example.json", include_str!("../../examples/order.json")),
            $(($name, include_str!(concat!("../../web/assets/", $name)))),*
        ]
    };
}

/// Every page is this document; its script reads the address.
pub(super) const DOCUMENT: &str = include_str!("../../web/index.html");

pub(super) const ASSETS: &[(&str, &str)] = assets![
    "api.js",
    "drawing/paths.js",
    "drawing/plot.js",
    "drawing/scene.js",
    "drawing/viewer.js",
    "elements.js",
    "forms.js",
    "icon.svg",
    "language.js",
    "main.js",
    "order/columns.js",
    "order/contours.js",
    "order/draft.js",
    "order/files.js",
    "order/page.js",
    "order/rows.js",
    "order/source.js",
    "pages/catalogue.js",
    "pages/equivalents.js",
    "pages/floor.js",
    "pages/job.js",
    "pages/jobs.js",
    "pages/leftover.js",
    "pages/new-plates.js",
    "pages/order.js",
    "pages/plan.js",
    "pages/plate-browser.js",
    "pages/pool.js",
    "pages/sign-in.js",
    "pages/stock.js",
    "pages/yield.js",
    "portuguese.js",
    "styles/base.css",
    "styles/controls.css",
    "styles/drawings.css",
    "styles/pages.css",
];
