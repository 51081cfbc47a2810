package java.sql;

public class DriverManager {
    @Fresh @Unknown
    public static Connection getConnection(String url) throws SQLException;
    @Fresh @Unknown
    public static Connection getConnection(String url, java.util.Properties info) throws SQLException;
    @Fresh @Unknown
    public static Connection getConnection(String url, String user, String password) throws SQLException;
    @Fresh @Unknown
    public static java.util.Enumeration<Driver> getDrivers();
}
