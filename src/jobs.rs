//! Runs long work in web workers, one to a job, and keeps what they send.

use crate::platform::{self, assets};
use crate::reactive::{Cached, effect};
use crate::state::app;
use crate::widgets::{Notice, button, say};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use jinsei_study::jobs::{Job, Records};
use jinsei_study::text::t;
use js_sys::{Array, Uint8Array, WebAssembly};
use leptos::prelude::*;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{MessageEvent, Url, Worker};

struct Run {
    job: Job,
    records: Records,
    progress: f64,
    stopped: bool,
    worker: Option<Running>,
}

/// Dropping it ends the worker.
struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

pub struct Jobs {
    runs: RwSignal<Vec<Run>, LocalStorage>,
    redraw_due: StoredValue<bool>,
    /// An embedding page is waiting for results, so their job runs as well as the view's.
    pub wants_result: RwSignal<bool>,
}

/// Views are redrawn at most this often as records arrive, in milliseconds.
const REDRAW: u32 = 80;
/// A job starts only if it is still wanted this much later, so a moving slider starts few workers.
const SETTLE: u32 = 40;

thread_local! {
    /// The worker's script, as a blob address, which works in a sandbox and from a file too; and its compiled module.
    static PROGRAM: RefCell<Option<(String, JsValue)>> = const { RefCell::new(None) };
}

async fn program() -> Result<(String, JsValue), JsValue> {
    if let Some(program) = PROGRAM.with_borrow(Clone::clone) {
        return Ok(program);
    }
    let script = platform::blob(&assets::load("worker-script").await?, "text/javascript")?;
    let module = JsFuture::from(WebAssembly::compile(&Uint8Array::from(&assets::load("worker").await?[..]))).await?;
    let program = (Url::create_object_url_with_blob(&script)?, module);
    PROGRAM.set(Some(program.clone()));
    Ok(program)
}

impl Jobs {
    pub fn new() -> Self {
        Self {
            runs: RwSignal::new_local(Vec::new()),
            redraw_due: StoredValue::new(false),
            wants_result: RwSignal::new(false),
        }
    }

    pub fn with_records<T>(&self, job: Option<Job>, read: &dyn Fn(&Records) -> T) -> T {
        let Some(job) = job else { return read(&Records { list: Vec::new(), finished: true }) };
        self.runs.with(|runs| {
            runs.iter().find(|run| run.job == job).map_or_else(|| read(&Records::default()), |run| read(&run.records))
        })
    }

    /// Keeps running just the jobs that the present view and its ghosts need.
    pub fn follow(&'static self) {
        let wanted = Cached::new(move || {
            let (outcome, ghosts, options) = (app().outcome.get(), app().ghosts.get(), app().options.get());
            let cases = outcome.solved.as_deref().into_iter().chain(ghosts.iter().flatten());
            let result =
                outcome.solved.as_ref().filter(|_| self.wants_result.get()).and_then(|solved| solved.result_job());
            cases.filter_map(|solved| solved.view_job(app().view.get(), &options)).chain(result).collect::<Vec<_>>()
        });
        effect(move || {
            let wanted = wanted.get();
            self.runs.update(|runs| {
                // The last finished run stays while none is wanted, for a look at another view and back.
                runs.retain(|run| wanted.contains(&run.job) || (wanted.is_empty() && run.records.finished));
                for job in wanted {
                    if runs.iter().all(|run| run.job != job) {
                        runs.push(Run {
                            job: job.clone(),
                            records: Records::default(),
                            progress: 0.0,
                            stopped: false,
                            worker: None,
                        });
                        Timeout::new(SETTLE, move || spawn_local(self.start(job))).forget();
                    }
                }
            });
        });
    }

    fn with_run(&self, job: &Job, change: impl FnOnce(&mut Run)) {
        self.runs.update_untracked(|runs| runs.iter_mut().find(|run| run.job == *job).map(change));
    }

    async fn start(&'static self, job: Job) {
        let is_due = || {
            self.runs.with_untracked(|runs| {
                runs.iter().any(|run| run.job == job && !run.stopped && !run.records.finished && run.worker.is_none())
            })
        };
        let launched = async {
            let (script, module) = program().await?;
            if is_due() {
                let worker = Worker::new(&script)?;
                worker.post_message(&Array::of3(&module, &job.name.into(), &job.request.as_str().into()))?;
                let (received, failed) = (job.clone(), job.clone());
                let listeners = [
                    EventListener::new(&worker, "message", move |event| {
                        self.receive(&received, &event.unchecked_ref::<MessageEvent>().data())
                    }),
                    EventListener::new(&worker, "error", move |_| self.fail(&failed)),
                ];
                self.with_run(&job, |run| run.worker = Some(Running { worker, _listeners: listeners }));
            }
            Ok::<_, JsValue>(())
        };
        if is_due() && launched.await.is_err() {
            self.fail(&job);
        }
    }

    /// A message is `[progress, record]`, or `[1]` at the end.
    fn receive(&'static self, job: &Job, message: &JsValue) {
        let message: &Array = message.unchecked_ref();
        self.with_run(job, |run| {
            run.progress = message.get(0).as_f64().unwrap_or(0.0);
            match message.get(1).dyn_into::<Uint8Array>() {
                Ok(record) => run.records.list.push(record.to_vec()),
                Err(_) => run.records.finished = true,
            }
        });
        self.redraw_soon();
    }

    fn fail(&'static self, job: &Job) {
        self.with_run(job, |run| run.stopped = true);
        Notice::error(
            t(
                "The background calculation could not run. What it had finished is shown.",
                "バックグラウンド計算を実行できませんでした。計算済みの範囲を表示しています。",
            )
            .into(),
        );
        self.redraw_soon();
    }

    fn redraw_soon(&'static self) {
        if !self.redraw_due.get_value() {
            self.redraw_due.set_value(true);
            let redraw = move || {
                self.redraw_due.set_value(false);
                self.runs.update(|runs| {
                    runs.iter_mut().filter(|run| run.stopped || run.records.finished).for_each(|run| run.worker = None)
                });
            };
            Timeout::new(REDRAW, redraw).forget();
        }
    }

    fn cancel(&self) {
        self.runs.update(|runs| {
            runs.iter_mut().filter(|run| !run.records.finished).for_each(|run| (run.stopped, run.worker) = (true, None))
        });
    }

    fn restart(&'static self) {
        self.runs.update(|runs| {
            for run in runs.iter_mut().filter(|run| run.stopped) {
                (run.records, run.progress, run.stopped) = (Records::default(), 0.0, false);
                spawn_local(self.start(run.job.clone()));
            }
        });
    }

    /// A progress bar with its button, while any job is unfinished.
    pub fn view(&'static self) -> AnyView {
        let stopped = Cached::new(move || {
            self.runs.with(|runs| runs.iter().filter(|run| !run.records.finished).map(|run| run.stopped).min())
        });
        let progress =
            move || self.runs.with(|runs| runs.iter().map(|run| run.progress).sum::<f64>() / runs.len().max(1) as f64);
        let bar = move |stopped: bool| {
            let (state, action) = match stopped {
                true => {
                    (t("Stopped early", "途中で中止"), button(t("Run again", "再計算"), "", move || self.restart()))
                }
                false => (t("Calculating", "計算中"), button(t("Cancel", "中止"), "", move || self.cancel())),
            };
            view! { <div class="progress"><label>{say(state)} <progress value=progress></progress></label> {action}</div> }
        };
        (move || stopped.get().map(bar)).into_any()
    }
}
