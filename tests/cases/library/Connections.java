// A connection belongs to the thread that asked for it.
import java.sql.*;
import java.util.concurrent.*;
import javax.sql.DataSource;

class Connections {
    static boolean own(DataSource source) throws SQLException {
        try (Connection connection = source.getConnection(); Statement statement = connection.createStatement()) {
            return statement.executeQuery("select 1").next();
        }
    }

    static void shared(DataSource source, ExecutorService pool) throws SQLException {
        Connection connection = source.getConnection();
        pool.submit(() -> connection.createStatement().execute("select 1"));
        connection.commit(); // error: permission
    }
}
