// Maps, lists and sorting: the shortest routes through a network, by breadth-first search.
var Towns = 60000
var roads = {}
for (town in 0...Towns) roads[town] = [(town * 7 + 1) % Towns, (town * 13 + 5) % Towns, (town + 1) % Towns]

var checksum = 0
for (start in 0...5) {
  var distances = {start: 0}
  var queue = [start]
  for (town in queue) {
    for (neighbor in roads[town]) {
      if (distances.containsKey(neighbor)) continue
      distances[neighbor] = distances[town] + 1
      queue.add(neighbor)
    }
  }
  var ranks = queue.take(10000).map {|town| town * 31 % Towns + distances[town] / 100 }.toList.sort()
  checksum = checksum + ranks[5000]
}
System.print(checksum)
