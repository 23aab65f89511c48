// Batches that run on the pool and report back to the JavaScript thread.
#pragma once

#include <atomic>
#include <chrono>
#include <list>

#include "binding/columns.h"

namespace gn {

class Jobs {
 public:
  Jobs(Napi::Env env, State& state);

  // Returns a promise of { report, seconds }: what the batch form returns, and how long it took.
  napi_value Start(Napi::Env env, const BatchCall& call);

  // Waits until no job is running.
  void Drain();

 private:
  struct Job {
    Batch batch;
    std::shared_ptr<const Model> model;
    std::vector<Napi::ObjectReference> arrays;
    Napi::Promise::Deferred promise;
    Outcome outcome;
    std::chrono::duration<double> elapsed;
    std::list<Job>::iterator place;
  };

  void Work(Job& job);
  static void Report(napi_env env, napi_value, void* jobs, void* job);
  static void Close(void* jobs);

  State& state_;
  napi_threadsafe_function reporter_;
  std::list<Job> unreported_;  // Only the JavaScript thread touches the list itself.
  std::atomic<bool> closing_ = false;
  std::mutex mutex_;
  std::condition_variable finished_;
  size_t running_ = 0;
};

}  // namespace gn
