#include "tools/jobs/scheduler.hpp"

#include <poll.h>

#include <algorithm>

#include "tools/jobs/local_worker.hpp"

namespace gb::tools {

// A job is held back until it is known how many others there are to share the threads with.
void Scheduler::submit(Assignment job, Conclusion conclude) {
  waiting_.push_back(&tickets_.emplace_back(Ticket{std::move(job), std::move(conclude)}));
  while (waiting_.size() >= capacity_.total() || is_full()) {
    start_waiting_jobs();
    if (waiting_.size() >= capacity_.total() || is_full()) await_event(std::nullopt);
  }
}

void Scheduler::in_turn(std::function<void()> action) {
  tickets_.push_back({{}, [action = std::move(action)](const Ending& /*none*/) { action(); }, Ending{}});
  deliver();
}

void Scheduler::wait_for_input(int descriptor) {
  pollfd request{descriptor, POLLIN, 0};
  if (poll(&request, 1, 0) > 0) return;
  do {
    start_waiting_jobs();
  } while (!tickets_.empty() && !await_event(descriptor));
}

void Scheduler::finish() {
  while (!tickets_.empty()) {
    start_waiting_jobs();
    await_event(std::nullopt);
  }
  seats_.clear();
}

// Behind one long job, this much finished work may wait for its turn.
bool Scheduler::is_full() const {
  constexpr std::size_t kJobsForEachThread = 1024;
  constexpr std::size_t kHeldBytes = 64 << 20;
  return tickets_.size() > kJobsForEachThread * capacity_.total() || held_bytes_ > kHeldBytes;
}

void Scheduler::start_waiting_jobs() {
  while (!waiting_.empty() && capacity_.free() > 0) {
    Ticket& ticket = *waiting_.front();
    const Share share = capacity_.take(waiting_.size());
    ticket.job.fixed.threads = share.threads;
    ticket.job.followers = share.followers;
    if (!start(ticket, share)) {
      capacity_.give_back(share);
      if (!ticket.ending) break;
    }
    waiting_.pop_front();
    ticket.job.text = std::string();
    ticket.job.text.shrink_to_fit();
  }
  deliver();
}

// If no worker can be had, the job waits for one that is busy, or fails if there is none.
bool Scheduler::start(Ticket& ticket, const Share& share) {
  const auto idle = std::ranges::find_if(
      seats_, [&](const Seat& seat) { return seat.ticket == nullptr && seat.share.host == share.host; });
  if (idle != seats_.end()) {
    idle->share = share;
    idle->ticket = &ticket;
    idle->worker->assign(ticket.job);
    return true;
  }
  try {
    seats_.push_back({new_worker(share.host, ticket.job), share, &ticket});
    return true;
  } catch (const LimitError& error) {
    if (std::ranges::none_of(seats_, &Seat::ticket)) ticket.ending = {ExitCode::limit, "", error.what()};
    return false;
  }
}

std::unique_ptr<Worker> Scheduler::new_worker(Host host, Assignment& first) {
  if (host != Host::first) return cluster_->start_worker(host, first);
  return std::make_unique<LocalWorker>(first, perform_, limits_);
}

// True if the input is ready.
bool Scheduler::await_event(std::optional<int> input) {
  constexpr int kRedrawMilliseconds = 100;
  if (capacity_.free() == capacity_.total()) return false;
  std::vector<pollfd> requests;
  requests.reserve(seats_.size() + 1);
  for (const Seat& seat : seats_) requests.push_back({seat.worker->descriptor(), POLLIN, 0});
  requests.push_back({input.value_or(-1), POLLIN, 0});
  const int ready = poll(requests.data(), requests.size(), console_.shows_progress() ? kRedrawMilliseconds : -1);
  for (std::size_t i = 0; i < seats_.size(); ++i) {
    Seat& seat = seats_[i];
    if (requests[i].revents != 0) attend(seat);
    if (ready == 0 && seat.ticket == &tickets_.front()) {
      console_.show_progress(seat.worker->elapsed(), seat.worker->progress());
    }
  }
  std::erase_if(seats_, [](const Seat& seat) { return seat.ticket == nullptr && !seat.worker->takes_more(); });
  deliver();
  return requests.back().revents != 0;
}

void Scheduler::attend(Seat& seat) {
  std::optional<Ending> ending = seat.worker->receive([&](const Frame& frame) { accept(*seat.ticket, frame); });
  if (!ending || seat.ticket == nullptr) return;
  capacity_.give_back(seat.share);
  std::exchange(seat.ticket, nullptr)->ending = std::move(ending);
}

void Scheduler::accept(Ticket& ticket, const Frame& frame) {
  if (frame.kind == FrameKind::result_bytes) ticket.result_bytes += frame.bytes.size();
  if (&ticket == &tickets_.front() && ticket.held.empty() && may_pass(ticket, frame.kind)) return pass(frame);
  held_bytes_ += frame.bytes.size();
  if (frame.kind == FrameKind::result_bytes && !ticket.held.empty() && ticket.held.back().kind == frame.kind &&
      ticket.result_bytes < 4096) {
    ticket.held.back().bytes += frame.bytes;  // spares a write
  } else {
    ticket.held.push_back({frame.kind, std::string(frame.bytes)});
  }
}

bool Scheduler::may_pass(const Ticket& ticket, FrameKind kind) const {
  constexpr std::size_t kLongResult = 1 << 20;
  return ticket.ending || kind == FrameKind::line || (ticket.result_bytes > kLongResult && recipient_.takes_early());
}

void Scheduler::pass(const Frame& frame) {
  if (frame.kind == FrameKind::line) return console_.print_line(frame.bytes);
  console_.erase_progress();
  recipient_.take(frame);
}

void Scheduler::deliver() {
  while (!tickets_.empty()) {
    Ticket& ticket = tickets_.front();
    const bool has_failed = ticket.ending && is_failure(ticket.ending->code);
    for (; !ticket.held.empty() && may_pass(ticket, ticket.held.front().kind); ticket.held.pop_front()) {
      const Piece& piece = ticket.held.front();
      held_bytes_ -= piece.bytes.size();
      if (!has_failed || piece.kind == FrameKind::line) pass({piece.kind, piece.bytes});
    }
    if (!ticket.ending) return;
    console_.erase_progress();
    ticket.conclude(std::move(*ticket.ending));
    tickets_.pop_front();
  }
}

}  // namespace gb::tools
