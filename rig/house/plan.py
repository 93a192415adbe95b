"""The rooms of the house and the sensors in them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SensorType:
    """What one kind of sensor measures and how it reports."""

    name: str
    unit: str
    device_class: str | None
    decimals: int


SENSOR_TYPES = {
    "temperature": SensorType("Temperature", "°C", "temperature", 1),
    "valve_position": SensorType("Valve position", "%", None, 0),
    "humidity": SensorType("Humidity", "%", "humidity", 0),
    "co2": SensorType("CO2", "ppm", "carbon_dioxide", 0),
}


@dataclass(frozen=True)
class Room:
    """A room's construction and use. Powers are per m² of floor, and hours are local."""

    key: str
    name: str
    icon: str
    sensors: tuple[str, ...]
    comfort: float
    """Setpoint in °C during `heated`."""
    setback: float
    heated: tuple[tuple[float, float], ...]
    occupied: tuple[tuple[float, float], ...]
    heater_power: float = 70.0
    """W/m² with the valve fully open."""
    heater_lag: float = 15.0
    """Time constant of the emitter in minutes."""
    heat_loss: float = 0.8
    """W/(m² K) from the air through glazing and draughts."""
    sun_power: float = 10.0
    """W/m² on a clear day at `sun_hour`."""
    sun_hour: float = 12.5
    gains: float = 4.0
    """W/m² from people and appliances while occupied."""
    moisture: float = 0.6
    """g/(m³ h) of vapour while occupied."""
    aired: tuple[float, ...] = ()
    """When someone tends to open the window for a few minutes."""

    @property
    def modulates(self) -> bool:
        """Whether a PI controller moves a valve, rather than a relay switching on and off."""
        return "valve_position" in self.sensors


ROOMS = (
    Room(
        "living_room",
        "Living room",
        "mdi:sofa",
        ("temperature", "valve_position", "humidity", "co2"),
        comfort=21.0,
        setback=18.0,
        heated=((6.5, 22.5),),
        occupied=((7.0, 8.0), (17.5, 22.5)),
        sun_power=16.0,
        aired=(18.5,),
    ),
    Room(
        "bedroom",
        "Bedroom",
        "mdi:bed",
        ("temperature", "valve_position", "co2"),
        comfort=19.5,
        setback=18.0,
        heated=((6.0, 8.0), (20.0, 23.0)),
        occupied=((0.0, 6.5), (22.5, 24.0)),
        heater_power=55.0,
        heat_loss=0.9,
        sun_hour=10.0,
        aired=(7.0, 21.5),
    ),
    Room(
        "office",
        "Office",
        "mdi:desk",
        ("temperature", "valve_position"),
        comfort=21.5,
        setback=19.0,
        heated=((7.5, 18.0),),
        occupied=((8.5, 12.5), (13.5, 17.5)),
        heater_power=80.0,
        heater_lag=12.0,
        heat_loss=1.0,
        sun_power=4.0,
        gains=6.0,
        aired=(16.0,),
    ),
    Room(
        "kitchen",
        "Kitchen",
        "mdi:stove",
        ("temperature",),
        comfort=20.5,
        setback=18.0,
        heated=((6.0, 21.0),),
        occupied=((7.0, 7.5), (12.0, 13.0), (18.0, 19.0)),
        heater_power=55.0,
        sun_hour=14.5,
        gains=16.0,
        aired=(19.0,),
    ),
    Room(
        "bathroom",
        "Bathroom",
        "mdi:shower",
        ("temperature", "humidity"),
        comfort=22.5,
        setback=20.0,
        heated=((4.5, 8.5), (18.0, 22.5)),
        occupied=((6.5, 7.0), (22.0, 22.5)),
        heater_power=75.0,
        heater_lag=90.0,
        sun_power=2.0,
        gains=12.0,
        moisture=12.0,
        aired=(7.25,),
    ),
)

WEATHER = "weather.home"
OUTDOOR_SENSOR = "sensor.outdoor_temperature"
FLOW_SENSOR = "sensor.boiler_flow_temperature"
FLOW_TYPE = SensorType("Flow temperature", "°C", "temperature", 1)
