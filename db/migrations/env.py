"""Alembic's entry point. It runs on the connection, and in the transaction, that `regfreq.db.schema` opened."""

from alembic import context

from regfreq.db.tables import metadata

context.configure(connection=context.config.attributes["connection"], target_metadata=metadata, transactional_ddl=True)
context.run_migrations()
