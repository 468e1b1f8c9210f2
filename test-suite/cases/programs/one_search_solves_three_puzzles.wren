//@ rule: calls.named.result, grammar.expression.map-key
// Breadth-first search needs only `moves`, `isSolved` and `toString` from a puzzle's states.
class Search {
  static shortest(start) {
    var cameFrom = {start.toString: null}
    var frontier = [start]
    while (!frontier.isEmpty) {
      var state = frontier.removeAt(0)
      if (state.isSolved) return trace(cameFrom, state.toString)
      state.moves {|next|
        if (cameFrom.containsKey(next.toString)) return
        cameFrom[next.toString] = state.toString
        frontier.add(next)
      }
    }
    return "impossible"
  }
  static trace(cameFrom, key) { cameFrom[key] ? trace(cameFrom, cameFrom[key]) + " " + key : key }
}

class Jugs {
  construct new(sizes, levels, goal) {
    _sizes = sizes
    _levels = levels
    _goal = goal
  }
  isSolved { _levels.contains(_goal) }
  toString { _levels.join("/") }
  moves(offer) {
    for (from in 0..2) {
      for (to in (0..2).where {|jug| jug != from }) {
        var room = _sizes[to] - _levels[to]
        var poured = room < _levels[from] ? room : _levels[from]
        var levels = _levels[0..-1]
        levels[from] = levels[from] - poured
        levels[to] = levels[to] + poured
        offer.call(Jugs.new(_sizes, levels, _goal))
      }
    }
  }
}

// Bits 0 to 3 are set when the farmer, the fox, the hen and the grain are on the far bank.
class River {
  construct new(across) { _across = across }
  [who] { _across >> who & 1 }
  isSafe { this[2] == this[0] || this[2] != this[1] && this[2] != this[3] }
  isSolved { _across == 15 }
  toString { "[" + (0..3).where {|who| this[who] == 1 }.map {|who| "Pfhg"[who] }.join() + "]" }
  moves(offer) {
    for (who in 0..3) {
      var next = River.new(_across ^ (1 | 1 << who))
      if (this[who] == this[0] && next.isSafe) offer.call(next)
    }
  }
}

class Ladder {
  construct new(word) { _word = word }
  static words { "cold cord bold bolt card word ward wart warm".split(" ") }
  isSolved { _word == "warm" }
  toString { _word }
  moves(offer) {
    for (word in Ladder.words) {
      if ((0..3).count {|i| word[i] != _word[i] } == 1) offer.call(Ladder.new(word))
    }
  }
}

System.print(Search.shortest(Jugs.new([8, 5, 3], [8, 0, 0], 4))) //> 8/0/0 3/5/0 3/2/3 6/2/0 6/0/2 1/5/2 1/4/3
System.print(Search.shortest(Jugs.new([8, 4, 2], [8, 0, 0], 3))) //> impossible
System.print(Search.shortest(River.new(0))) //> [] [Ph] [h] [Pfh] [f] [Pfg] [fg] [Pfhg]
System.print(Search.shortest(Ladder.new("bolt"))) //> bolt bold cold cord card ward warm
