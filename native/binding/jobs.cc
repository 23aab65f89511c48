#include "binding/jobs.h"

#include "binding/errors.h"

namespace gn {

Jobs::Jobs(Napi::Env env, State& state) : state_(state) {
  const Napi::String name = Napi::String::New(env, "geographiclib");
  if (napi_create_threadsafe_function(env, nullptr, nullptr, name, 0, 1, nullptr, nullptr, this,
                                      Report, &reporter_) != napi_ok) {
    throw Napi::Error::New(env);
  }
  napi_unref_threadsafe_function(env, reporter_);
  // Hooks run in reverse order, so this one runs while the reporter and the arrays still exist.
  napi_add_env_cleanup_hook(env, Close, this);
}

napi_value Jobs::Start(Napi::Env env, const BatchCall& call) {
  const ModelHandle* handle = call.Model();
  const Batch batch = call.Read(true);
  std::vector<Napi::ObjectReference> arrays;
  for (const napi_value argument : call) {
    const Napi::Value value(env, argument);
    if (value.IsTypedArray()) arrays.push_back(Napi::Persistent(value.As<Napi::Object>()));
  }
  const auto promise = Napi::Promise::Deferred::New(env);
  unreported_.push_front(
      {batch, handle ? handle->model : nullptr, std::move(arrays), promise, {}, {}, {}});
  Job& job = unreported_.front();
  job.place = unreported_.begin();
  try {
    const std::lock_guard lock(mutex_);
    state_.pool->Post([this, &job] { Work(job); }, batch.threads);
    ++running_;
  } catch (...) {
    unreported_.pop_front();
    throw;
  }
  napi_ref_threadsafe_function(env, reporter_);
  return promise.Promise();
}

void Jobs::Work(Job& job) {
  if (!closing_) {
    const auto start = std::chrono::steady_clock::now();
    job.outcome = Run(job.batch, *state_.pool);
    job.elapsed = std::chrono::steady_clock::now() - start;
    napi_call_threadsafe_function(reporter_, &job, napi_tsfn_nonblocking);
  }
  const std::lock_guard lock(mutex_);
  if (--running_ == 0) finished_.notify_all();
}

void Jobs::Report(napi_env env, napi_value, void* context, void* data) {
  if (!env) return;  // The environment is closing, and Close has freed the job.
  Jobs& jobs = *static_cast<Jobs*>(context);
  if (jobs.closing_) return;
  Job& job = *static_cast<Job*>(data);
  Guard(env, jobs.state_, [&] {
    try {
      Napi::Object answer = Napi::Object::New(env);
      answer["report"] = ToJavaScript(env, job.outcome);
      answer["seconds"] = job.elapsed.count();
      job.promise.Resolve(answer);
    } catch (...) {
      job.promise.Reject(ToJavaScriptError(env, jobs.state_, std::current_exception()));
    }
    return nullptr;
  });
  jobs.unreported_.erase(job.place);
  if (jobs.unreported_.empty()) napi_unref_threadsafe_function(env, jobs.reporter_);
}

void Jobs::Drain() {
  std::unique_lock lock(mutex_);
  finished_.wait(lock, [&] { return running_ == 0; });
}

void Jobs::Close(void* context) {
  Jobs& jobs = *static_cast<Jobs*>(context);
  jobs.closing_ = true;
  jobs.Drain();
  jobs.unreported_.clear();
}

}  // namespace gn
