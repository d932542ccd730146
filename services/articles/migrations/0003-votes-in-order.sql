-- So that a batch of a deleted user's votes is one range of an index.
create index votes_by_user_and_article on votes (user_id, article_id);
drop index votes_by_user;
