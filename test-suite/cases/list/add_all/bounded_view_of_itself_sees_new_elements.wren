//@ rule: list.add-all.interleaved, list.iterate.live
var beat = ["tick", "tock"]
beat.addAll(beat.take(3))
System.print(beat) //> [tick, tock, tick, tock, tick]
