"""Sentences about what the transformer could not reconstruct."""

_PAIRS = {
    "reconstructed": (
        "Every signal kept close to its reconstruction",
        "Jedes Signal blieb nahe an seiner Rekonstruktion",
    ),
    "reconstruction_sudden": (
        "{signal:signal} changed more abruptly than the other signals explain",
        "{signal:signal} änderte sich sprunghafter, als die übrigen Signale erklären",
    ),
    "reconstruction_uneven": (
        "{signal:signal} took an unusual turn within {span:span}",
        "{signal:signal} nahm binnen {span:span} einen ungewöhnlichen Verlauf",
    ),
    "reconstruction_off_course": (
        "{signal:signal} was about {amount:change} off its expected course for {span:span}",
        "{signal:signal} lag während {span:span} etwa {amount:change} neben der Erwartung",
    ),
    "reconstruction_straight": (
        "{signal:signal} followed a straight line for {span:span} but should have varied",
        "{signal:signal} folgte während {span:span} einer Geraden, statt zu schwanken",
    ),
    "like_labelled": (
        "Resembles the times that are labeled {name}",
        "Ähnelt den Zeiträumen, die als {name} markiert sind",
    ),
    "like_labelled_anomalies": (
        "Resembles the times that are labeled as anomalous",
        "Ähnelt den Zeiträumen, die als auffällig markiert sind",
    ),
}

SENTENCES = {key: {"en": english, "de": german} for key, (english, german) in _PAIRS.items()}
