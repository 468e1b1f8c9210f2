//@ rule: variables.forward.capitalized
class Ping {
  static hit(n) { n == 0 ? "ping" : Pong.hit(n - 1) }
}
class Pong {
  static hit(n) { n == 0 ? "pong" : Ping.hit(n - 1) }
}
System.print(Ping.hit(3)) //> pong
System.print(Ping.hit(4)) //> ping
