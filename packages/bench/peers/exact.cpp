// The optimum by LEMON's network simplex, on the complete graph with each sensor split into an entry and an exit.
// Reads "n k length mobileRadius repeats" and then "x y radius" for each sensor. Prints the fewest mobiles and the
// median time, which includes building the graph.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iostream>
#include <vector>

using Graph = lemon::SmartDigraph;

constexpr double TOUCH_TOLERANCE = 1e-9;

struct Sensor {
  double x, y, radius;
};

struct Belt {
  int k;
  double length, mobileRadius;
  std::vector<Sensor> sensors;

  int mobilesFor(double gap) const { return std::max(0.0, std::ceil(gap / (2 * mobileRadius) - TOUCH_TOLERANCE)); }
};

// The weights in the order of the arcs' ids, which spares LEMON's own map its upkeep as each arc is added.
struct Costs {
  using Key = Graph::Arc;
  using Value = int;
  std::vector<int> byId;

  int operator[](Key arc) const { return byId[Graph::id(arc)]; }
};

// Each exit supplies one unit and each entry takes one, an unused sensor's from itself. So no arc needs a capacity.
long fewestMobiles(const Belt& belt) {
  const int n = belt.sensors.size();
  Graph graph;
  Costs costs;
  graph.reserveArc((n + 1) * (n + 1));
  costs.byId.reserve((n + 1) * (n + 1));
  Graph::NodeMap<int> supply(graph);
  std::vector<Graph::Node> exits, entries;
  // Index n is the left edge among the exits, and the right edge among the entries.
  for (int i = 0; i <= n; i++) {
    exits.push_back(graph.addNode());
    entries.push_back(graph.addNode());
    supply[exits[i]] = i < n ? 1 : belt.k;
    supply[entries[i]] = -supply[exits[i]];
  }
  const auto link = [&](int from, int to, double gap) {
    graph.addArc(exits[from], entries[to]);
    costs.byId.push_back(belt.mobilesFor(gap));
  };
  for (int i = 0; i < n; i++) {
    const Sensor& from = belt.sensors[i];
    for (int j = 0; j < n; j++) {
      const Sensor& to = belt.sensors[j];
      const double dx = from.x - to.x, dy = from.y - to.y;
      link(i, j, std::sqrt(dx * dx + dy * dy) - (from.radius + to.radius));
    }
    link(n, i, from.x - from.radius);
    link(i, n, belt.length - from.x - from.radius);
  }
  link(n, n, belt.length);

  lemon::NetworkSimplex<Graph> simplex(graph);
  return simplex.costMap(costs).supplyMap(supply).run() == simplex.OPTIMAL ? simplex.totalCost<long>() : -1;
}

int main() {
  Belt belt;
  int n, repeats;
  std::cin >> n >> belt.k >> belt.length >> belt.mobileRadius >> repeats;
  belt.sensors.resize(n);
  for (Sensor& sensor : belt.sensors) std::cin >> sensor.x >> sensor.y >> sensor.radius;

  long mobileCount = 0;
  std::vector<double> times;
  while (repeats-- > 0) {
    const auto start = std::chrono::steady_clock::now();
    mobileCount = fewestMobiles(belt);
    times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(times.begin(), times.end());
  std::cout << "{\"mobileCount\":" << mobileCount << ",\"ms\":" << times[times.size() / 2] << "}";
}
