-- For a user of an OpenID Connect provider: the SHA-256 of its issuer and subject, which alone say who that is.
ALTER TABLE app_user ADD COLUMN provider_identity VARCHAR(64);
CREATE UNIQUE INDEX app_user_identity ON app_user (provider_identity);
