//! The wasm modules that come after the first. Each is fetched when it is first wanted, or else when the page is idle.

use std::pin::Pin;

use leptos::prelude::*;
use leptos::task::spawn_local;
use pivotlab::workspace::{LessonSetup, SessionLoader};

use super::App;
use super::lazy::LazyView;
use crate::platform::modules::is_site_replaced;
use crate::platform::slices::when_idle;

/// `crate::modules` says what is in each.
#[derive(Clone, Copy, PartialEq)]
pub enum Module {
    Picture,
    Reader,
    Editing,
    LessonParts,
    Simplex,
    Menus,
    Examples,
    Graph,
    Analysis,
    Integer,
    Tables,
    Practice,
    Sets,
    Workbook,
}

impl Module {
    /// In the order of their declaration, which is the order in which an idle page fetches them.
    pub const ALL: [Self; 14] = [
        Self::Picture,
        Self::Reader,
        Self::Editing,
        Self::LessonParts,
        Self::Simplex,
        Self::Menus,
        Self::Examples,
        Self::Graph,
        Self::Analysis,
        Self::Integer,
        Self::Tables,
        Self::Practice,
        Self::Sets,
        Self::Workbook,
    ];

    /// Those that may open a lesson, in the order in which they are asked.
    pub fn for_lesson(setup: &LessonSetup) -> &'static [Self] {
        match setup {
            LessonSetup::Simplex { by_hand: None, .. } => &[Self::Picture, Self::Simplex],
            LessonSetup::Simplex { .. } | LessonSetup::Karmarkar { .. } => &[Self::Simplex],
            LessonSetup::Graphical { .. } | LessonSetup::Plan { .. } => &[Self::Graph],
            LessonSetup::Repair { .. }
            | LessonSetup::Dual { .. }
            | LessonSetup::Parametric { .. }
            | LessonSetup::Exam { .. } => &[Self::Analysis],
            LessonSetup::Integer { .. } => &[Self::Integer],
            LessonSetup::Table { .. } => &[Self::Tables],
            LessonSetup::PracticeAnswers { .. } | LessonSetup::PracticePivots { .. } => &[Self::Practice],
        }
    }

    /// The others whose lessons, views or contexts it expects to be there at once.
    fn needs(self) -> &'static [Self] {
        use Module::{Analysis, Graph, Integer, LessonParts, Menus, Picture, Reader, Simplex, Tables};
        match self {
            Self::Picture | Self::Reader => &[],
            Self::Editing | Self::LessonParts | Self::Examples | Self::Workbook => &[Reader],
            Self::Simplex | Self::Analysis | Self::Integer | Self::Tables | Self::Practice => {
                &[Picture, Reader, LessonParts]
            }
            Self::Menus | Self::Graph => &[Picture, Reader, LessonParts, Simplex],
            Self::Sets => &[Picture, Reader, LessonParts, Simplex, Menus, Graph, Analysis, Integer, Tables],
        }
    }
}

/// What the page calls in a module.
#[derive(Clone, Copy)]
pub struct ModuleCode {
    /// It runs once, when the module arrives.
    pub start: fn(App),
    pub draw: fn(LazyView) -> AnyView,
    pub open_lesson: fn(&LessonSetup) -> Option<SessionLoader>,
    /// It runs in a worker that was started on this module, and gives `None` if it fails.
    pub run_job: fn(request: &[u8]) -> Option<()>,
}

impl ModuleCode {
    pub const NONE: Self = Self { start: |_| {}, draw: |_| ().into_any(), open_lesson: |_| None, run_job: |_| None };
}

/// Resolves to a module's functions, unless it cannot be fetched.
pub type FetchModule = fn(Module) -> Pin<Box<dyn Future<Output = Option<ModuleCode>>>>;

/// Why a module is not there.
#[derive(Clone, Copy, PartialEq)]
pub enum Absence {
    Loading,
    Failed,
    /// A new release has taken the place of this one's files.
    Replaced,
}

/// It is in the context.
#[derive(Clone, Copy)]
pub struct ModuleLoader {
    app: App,
    fetch: FetchModule,
    pub module_of: fn(&LazyView) -> Module,
    /// One for each module, so that an arrival wakes only what waited for it.
    codes: StoredValue<Vec<RwSignal<Result<ModuleCode, Absence>>>>,
    requested: StoredValue<Vec<Module>>,
    /// What a module starts lives under this, as long as the page.
    owner: StoredValue<Owner>,
}

impl ModuleLoader {
    /// `arrived` are the modules that were fetched before the page was drawn.
    pub fn provide(
        app: App,
        fetch: FetchModule,
        module_of: fn(&LazyView) -> Module,
        arrived: &[(Module, ModuleCode)],
    ) -> Self {
        let loader = Self {
            app,
            fetch,
            module_of,
            codes: StoredValue::new(Module::ALL.map(|_| RwSignal::new(Err(Absence::Loading))).to_vec()),
            requested: StoredValue::new(arrived.iter().map(|(module, _)| *module).collect()),
            owner: StoredValue::new(Owner::current().unwrap_or_default()),
        };
        provide_context(loader);
        for &(module, code) in arrived {
            loader.accept(module, code);
        }
        loader.request(Module::Picture);
        window_event_listener_untyped("online", move |_| loader.try_again());
        loader
    }

    /// A module's functions, once it and all that it needs have arrived. Asking starts to fetch them.
    pub fn code(self, module: Module) -> Result<ModuleCode, Absence> {
        for &wanted in module.needs().iter().chain([&module]) {
            self.request(wanted);
        }
        self.arrived_code(module)
    }

    /// As [`Self::code`], but it fetches nothing.
    pub fn arrived_code(self, module: Module) -> Result<ModuleCode, Absence> {
        let mut code = self.signal(module).get();
        for &needed in module.needs() {
            // A failure is told even while other modules are still on their way.
            if let (Err(absence), Ok(_) | Err(Absence::Loading)) = (self.signal(needed).get(), code) {
                code = Err(absence);
            }
        }
        code
    }

    pub fn has_all(self) -> bool {
        Module::ALL.iter().all(|&module| self.signal(module).get().is_ok())
    }

    /// Fetches again every module that failed.
    pub fn try_again(self) {
        for module in Module::ALL {
            if matches!(self.signal(module).get_untracked(), Err(Absence::Failed)) {
                self.signal(module).set(Err(Absence::Loading));
                self.load(module);
            }
        }
    }

    fn signal(self, module: Module) -> RwSignal<Result<ModuleCode, Absence>> {
        self.codes.read_value()[module as usize]
    }

    fn request(self, module: Module) {
        if !self.requested.read_value().contains(&module) {
            self.requested.write_value().push(module);
            self.load(module);
        }
    }

    fn load(self, module: Module) {
        spawn_local(async move {
            match (self.fetch)(module).await {
                Some(code) => self.accept(module, code),
                None => {
                    self.signal(module).set(Err(if is_site_replaced() { Absence::Replaced } else { Absence::Failed }));
                    self.request_next_when_idle();
                }
            }
        });
    }

    fn accept(self, module: Module, code: ModuleCode) {
        self.owner.get_value().with(|| untrack(|| (code.start)(self.app)));
        self.signal(module).set(Ok(code));
        self.request_next_when_idle();
    }

    /// One at a time, so that a module that is wanted has the network almost to itself.
    fn request_next_when_idle(self) {
        when_idle(move || {
            let requested = self.requested.get_value();
            let is_loading = |&module: &Module| matches!(self.signal(module).get_untracked(), Err(Absence::Loading));
            if !requested.iter().any(is_loading)
                && let Some(&next) = Module::ALL.iter().find(|module| !requested.contains(module))
            {
                self.request(next);
            }
        });
    }
}
