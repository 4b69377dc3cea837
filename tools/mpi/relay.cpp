#include "tools/mpi/relay.hpp"

#include <mpi.h>
#include <poll.h>
#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <list>
#include <map>
#include <vector>

namespace gb::tools {
namespace {

// The rank that opened a connection, and its count of those.
using ConnectionId = std::pair<Host, std::uint32_t>;

struct Envelope {
  enum class Kind : std::uint32_t { open, bytes, close, end_of_run };
  Kind kind = Kind::end_of_run;
  Host opener = Host::first;
  std::uint32_t serial = 0;
};

// An envelope and its bytes, on their way out or in.
struct Parcel {
  Host peer;
  std::vector<char> bytes;
  MPI_Request request = MPI_REQUEST_NULL;

  bool has_arrived() {
    int is_done = 0;
    MPI_Test(&request, &is_done, MPI_STATUS_IGNORE);
    return is_done != 0;
  }
};

struct Line {
  Connection connection;
  std::deque<std::vector<char>> unwritten = {};
  std::size_t written = sizeof(Envelope);  // of the first
  bool is_closing = false;                 // the other end is gone, but its last bytes are still to be read
};

bool would_wait() { return errno == EAGAIN || errno == EINTR; }

class Relay {
 public:
  Relay(const Switchboard& switchboard, Rank rank) : switchboard_(switchboard), rank_(rank) {}

  void run() {
    for (unsigned idle_rounds = 0; !is_over_; ++idle_rounds) {
      // Each poll interrupts the work on this core, so they thin out while nothing happens.
      constexpr unsigned kLongestMilliseconds = 8;
      if (exchange_parcels()) idle_rounds = 0;
      const unsigned pause = std::min((idle_rounds + 3) / 4, incoming_.empty() ? kLongestMilliseconds : 1);
      if (attend_sockets(static_cast<int>(pause))) idle_rounds = 0;
    }
    lines_.clear();
    // A send completes only once it has been taken up, so when all ranks are past theirs, nothing is left under way.
    while (!outgoing_.empty()) pause_and_exchange();
    Parcel barrier{Host::first, {}};
    MPI_Ibarrier(MPI_COMM_WORLD, &barrier.request);
    while (!barrier.has_arrived() || !incoming_.empty()) pause_and_exchange();
  }

 private:
  void pause_and_exchange() {
    poll(nullptr, 0, 1);
    exchange_parcels();
  }

  void send(Host peer, Envelope envelope, std::string_view bytes = {}) {
    Parcel& parcel = outgoing_.emplace_back(Parcel{peer, std::vector<char>(sizeof envelope + bytes.size())});
    std::memcpy(parcel.bytes.data(), &envelope, sizeof envelope);
    bytes.copy(parcel.bytes.data() + sizeof envelope, bytes.size());
    bytes_under_way_ += parcel.bytes.size();
    MPI_Issend(parcel.bytes.data(), static_cast<int>(parcel.bytes.size()), MPI_BYTE, static_cast<int>(peer), 0,
               MPI_COMM_WORLD, &parcel.request);
  }

  // True if anything has happened.
  bool exchange_parcels() {
    const std::size_t completed = outgoing_.remove_if([&](Parcel& parcel) {
      if (!parcel.has_arrived()) return false;
      bytes_under_way_ -= parcel.bytes.size();
      return true;
    });
    bool has_moved = completed != 0;
    while (begin_to_receive()) has_moved = true;
    for (; !incoming_.empty() && incoming_.front().has_arrived(); incoming_.pop_front()) {
      if (!is_over_) open_parcel(std::move(incoming_.front()));
      has_moved = true;
    }
    return has_moved;
  }

  bool begin_to_receive() {
    int is_there = 0;
    MPI_Message message{};
    MPI_Status status{};
    // A probe that finds nothing first lets MPI make progress, which only the next one sees.
    for (int attempt = 0; attempt < 2 && is_there == 0; ++attempt)
      MPI_Improbe(MPI_ANY_SOURCE, 0, MPI_COMM_WORLD, &is_there, &message, &status);
    if (is_there == 0) return false;
    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    Parcel& parcel = incoming_.emplace_back(Parcel{static_cast<Host>(status.MPI_SOURCE), std::vector<char>(size)});
    MPI_Imrecv(parcel.bytes.data(), size, MPI_BYTE, &message, &parcel.request);
    return true;
  }

  void open_parcel(Parcel parcel) {
    using enum Envelope::Kind;
    Envelope envelope;
    std::memcpy(&envelope, parcel.bytes.data(), sizeof envelope);
    const ConnectionId id(envelope.opener, envelope.serial);
    if (envelope.kind == end_of_run) is_over_ = true;
    if (envelope.kind == open) lines_.emplace(id, Line{{parcel.peer, switchboard_.connect(parcel.peer)}});
    const auto line = lines_.find(id);
    if (line == lines_.end()) return;
    if (envelope.kind == bytes) line->second.unwritten.push_back(std::move(parcel.bytes));
    if (envelope.kind != close) return;
    // An opener that hangs up wants no more work done.
    line->second.is_closing = true;
    if (envelope.opener == parcel.peer || line->second.unwritten.empty()) lines_.erase(line);
  }

  // True if anything has happened.
  bool attend_sockets(int milliseconds) {
    constexpr std::size_t kMostBytesUnderWay = 32 << 20;
    std::vector<pollfd> requests{{has_tool_ ? switchboard_.number() : -1, POLLIN, 0}};
    for (const auto& [id, line] : lines_) {
      const int events = (bytes_under_way_ < kMostBytesUnderWay ? POLLIN : 0) | (line.unwritten.empty() ? 0 : POLLOUT);
      requests.push_back({line.connection.socket.number(), static_cast<short>(events), 0});
    }
    if (poll(requests.data(), requests.size(), milliseconds) <= 0) return false;
    auto line = lines_.begin();
    for (std::size_t i = 1; i < requests.size(); ++i) {
      if ((requests[i].revents & POLLOUT) != 0) write_to(line->second);
      const bool is_open = (requests[i].revents & ~POLLOUT) == 0 || read_from(line->first, line->second);
      const bool is_done = !is_open || (line->second.is_closing && line->second.unwritten.empty());
      line = is_done ? lines_.erase(line) : std::next(line);
    }
    if (requests[0].revents != 0) answer_switchboard();
    return true;
  }

  static void write_to(Line& line) {
    while (!line.unwritten.empty()) {
      const std::vector<char>& bytes = line.unwritten.front();
      const ssize_t count = ::send(line.connection.socket.number(), bytes.data() + line.written,
                                   bytes.size() - line.written, MSG_DONTWAIT | MSG_NOSIGNAL);
      if (count < 0 && would_wait()) return;
      if (count >= 0 && (line.written += count) < bytes.size()) continue;
      line.unwritten.pop_front();
      line.written = sizeof(Envelope);
    }
  }

  // False at the end of the connection.
  bool read_from(const ConnectionId& id, const Line& line) {
    const ssize_t count = recv(line.connection.socket.number(), piece_.data(), piece_.size(), MSG_DONTWAIT);
    if (count < 0 && would_wait()) return true;
    const Envelope envelope{count > 0 ? Envelope::Kind::bytes : Envelope::Kind::close, id.first, id.second};
    send(line.connection.peer, envelope, {piece_.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))});
    return count > 0;
  }

  void answer_switchboard() {
    if (std::optional<Connection> connection = switchboard_.accept()) {
      send(connection->peer, {Envelope::Kind::open, rank_.own, ++opened_});
      lines_.emplace(ConnectionId(rank_.own, opened_), Line{std::move(*connection)});
      return;
    }
    has_tool_ = false;
    if (rank_.own != Host::first) return;
    for (std::size_t other = 1; other < rank_.count; ++other) send(static_cast<Host>(other), {});
    is_over_ = true;
  }

  const Switchboard& switchboard_;
  Rank rank_;
  std::map<ConnectionId, Line> lines_;
  std::list<Parcel> outgoing_;
  std::deque<Parcel> incoming_;  // they are opened in sequence
  std::vector<char> piece_ = std::vector<char>(1 << 20);
  std::size_t bytes_under_way_ = 0;
  std::uint32_t opened_ = 0;
  bool has_tool_ = true;
  bool is_over_ = false;
};

}  // namespace

bool is_launched() {
  return std::ranges::any_of(std::array{"OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK"},
                             [](const char* name) { return std::getenv(name) != nullptr; });
}

std::optional<Rank> announced_rank() {
  const char* own = std::getenv("OMPI_COMM_WORLD_RANK");
  const char* count = std::getenv("OMPI_COMM_WORLD_SIZE");
  if (own == nullptr || count == nullptr) return std::nullopt;
  return Rank{static_cast<Host>(std::strtoul(own, nullptr, 10)), std::strtoul(count, nullptr, 10)};
}

Rank start_mpi() {
  // On one machine Open MPI uses shared memory, but first spends a quarter of a second looking for network cards.
  const char* all = std::getenv("OMPI_COMM_WORLD_SIZE");
  const char* here = std::getenv("OMPI_COMM_WORLD_LOCAL_SIZE");
  if (all != nullptr && here != nullptr && std::strcmp(all, here) == 0) setenv("OMPI_MCA_pml", "ob1", 0);
  MPI_Init(nullptr, nullptr);
  int own = 0;
  int count = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &own);
  MPI_Comm_size(MPI_COMM_WORLD, &count);
  return {static_cast<Host>(own), static_cast<std::size_t>(count)};
}

void relay(const Switchboard& switchboard, Rank rank) {
  Relay(switchboard, rank).run();
  MPI_Finalize();
}

}  // namespace gb::tools
