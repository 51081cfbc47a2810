package javax.sql;

public interface DataSource {
    // Listed, since some sources give every caller the same connection.
    @Fresh @Unknown
    java.sql.Connection getConnection() throws java.sql.SQLException;
    @Fresh @Unknown
    java.sql.Connection getConnection(String username, String password) throws java.sql.SQLException;
}
