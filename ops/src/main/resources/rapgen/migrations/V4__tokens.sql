CREATE TABLE api_token (
    name      VARCHAR PRIMARY KEY,
    -- SHA-256 of the token. A token is random and long, so it needs no slow hash.
    digest    VARCHAR(64) NOT NULL UNIQUE,
    user_name VARCHAR NOT NULL
);
