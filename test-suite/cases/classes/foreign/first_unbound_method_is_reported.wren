//@ rule: classes.foreign.unbound-method
foreign class Sensor {
  foreign read(channel) //! runtime error
  foreign write(channel, value)
}
