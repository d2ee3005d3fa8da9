import pytest

from regfreq.config.errors import InputError
from regfreq.config.load import validate


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({}, "either `cron` or `interval_seconds`"),
        ({"cron": "0 6 * * 1", "interval_seconds": 60}, "either `cron` or `interval_seconds`"),
        ({"cron": "0 0 6 * * 1"}, "minute, hour, day, month and weekday"),
        ({"interval_seconds": 0}, "interval_seconds"),
        ({"cron": "@daily", "timezone": "Montreal"}, "America/Montreal"),
    ],
)
def test_a_bad_schedule_is_refused(keys, says):
    with pytest.raises(InputError, match=says):
        validate({"schedule": keys}, where="study.toml")
