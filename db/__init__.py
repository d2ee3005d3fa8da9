"""Tables, views, migrations, bulk reads and writes: the only place with SQL on the store."""
