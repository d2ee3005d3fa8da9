from regfreq.lmcore.streams import Streams


def draws(seed=1, members=("1", "23"), purpose="tests", block=0):
    return tuple(Streams.for_members(seed, members).generator(purpose, block).random(4))


def test_a_stream_does_not_depend_on_the_order_of_members():
    assert draws() == draws(members=["23", "1"])


def test_every_part_of_the_key_changes_the_stream():
    streams = [draws(), draws(seed=2), draws(seed=-1), draws(members=["12", "3"]), draws(purpose="b"), draws(block=1)]
    assert len(set(streams)) == len(streams)
