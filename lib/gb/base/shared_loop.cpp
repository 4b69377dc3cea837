#include "gb/base/shared_loop.hpp"

#include <mutex>
#include <set>

#include "gb/base/parallel.hpp"

namespace gb {
namespace {

class LoopQueue final : public Errands {
 public:
  struct Entry {
    std::size_t k;
    std::optional<std::string> result;
  };

  explicit LoopQueue(const SharedLoop& loop) : loop_(loop) {}

  std::optional<Errand> lend(const Link& /*borrower*/, std::stop_token /*patience*/) override {
    const std::lock_guard lock(mutex_);
    if (next_ == loop_.count) return std::nullopt;
    Errand errand{next_, loop_.describe(next_)};
    lent_.insert(next_++);
    return errand;
  }

  void take_back(Errand done) override {
    const std::lock_guard lock(mutex_);
    if (lent_.erase(done.number) != 0) returned_.push_back({done.number, std::move(done.bytes)});
  }

  // When nothing else is left, a task that is still out is called in: the one that a follower would reach last.
  std::optional<Entry> take() {
    const std::lock_guard lock(mutex_);
    if (!returned_.empty()) {
      Entry entry = std::move(returned_.back());
      returned_.pop_back();
      return entry;
    }
    if (next_ < loop_.count) return Entry{next_++, std::nullopt};
    if (lent_.empty()) return std::nullopt;
    return Entry{lent_.extract(*lent_.rbegin()).value(), std::nullopt};
  }

 private:
  const SharedLoop& loop_;
  std::mutex mutex_;
  std::size_t next_ = 0;
  std::set<std::size_t> lent_;
  std::vector<Entry> returned_;
};

}  // namespace

void run_shared(const SharedLoop& loop, const Context& context) {
  if (loop.count == 0) return;
  LoopQueue queue(loop);
  const Leader::Turn turn = Leader::turn_in(context);
  std::optional<Leader::Shift> shift;
  if (turn) shift.emplace(*turn, loop.key(), queue);
  std::atomic<std::size_t> done = 0;
  const std::thread::id caller = std::this_thread::get_id();
  parallel_for(context.threads, std::min<std::size_t>(context.threads, loop.count), [&](std::size_t /*thread*/) {
    for (std::size_t own = 0; const std::optional<LoopQueue::Entry> entry = queue.take(); ++own, ++done) {
      if (own % 32 == 0 && std::this_thread::get_id() == caller) context.report_stage(loop.stage, done, loop.count);
      loop.perform(entry->k, entry->result);
    }
  });
  if (shift) context.explain(shift->summary(loop.stage));
}

}  // namespace gb
