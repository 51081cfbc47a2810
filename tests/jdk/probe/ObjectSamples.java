import java.io.*;
import java.math.*;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.text.*;
import java.time.*;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.*;

/** Objects other than collections. For each type, an ordinary one comes first. None touches a file or a socket. */
final class ObjectSamples {
    private final List<Sample> all = new ArrayList<>();

    static List<Sample> all() {
        var samples = new ObjectSamples();
        samples.values();
        samples.text();
        samples.streams();
        samples.threads();
        return samples.all;
    }

    private void values() {
        values("ab", "b", "", "12", "-1", " a,b ", "%s", "%d", "(", "$1", "UTF-8", "SHA-256", "yyyy", "DAYS", "\u00df\u0130", "\ud83d\ude00",
                "2020-02-29", "2020-02-29T01:02", "2020-02-29T01:02:03Z", "1 Jan 2000", "1-2-3-4-5");
        values(1, 0, -1, Integer.MIN_VALUE, 1L, Long.MAX_VALUE, Long.MIN_VALUE, (short) -1, (byte) -1, 'a', '\uffff', true, false);
        values(1.5, -0.0, Double.NaN, Double.POSITIVE_INFINITY, 1.5f, Float.NaN);
        values(BigInteger.TEN, BigInteger.ZERO, BigInteger.valueOf(-3), BigInteger.TWO.pow(70), MathContext.DECIMAL32, MathContext.UNLIMITED,
                new MathContext(1, RoundingMode.UNNECESSARY), new BigDecimal("1.25"), BigDecimal.ZERO, new BigDecimal("-3"), new BigDecimal("1e30"));
        values(TimeUnit.NANOSECONDS, TimeUnit.DAYS, DayOfWeek.MONDAY, ChronoUnit.DAYS, ChronoUnit.FOREVER, ChronoField.YEAR);
        values(Duration.ofNanos(5), Duration.ZERO, Duration.ofDays(-1), Duration.ofSeconds(Long.MAX_VALUE), Duration.ofSeconds(Long.MIN_VALUE),
                Instant.EPOCH, Instant.MIN, Instant.MAX, LocalDate.of(2020, 2, 29), LocalDate.MIN, LocalDate.MAX, LocalTime.NOON,
                LocalDateTime.of(2020, 2, 29, 1, 2), LocalDateTime.MIN, LocalDateTime.MAX, ZoneId.of("Europe/Paris"), ZoneOffset.MIN,
                Instant.EPOCH.atZone(ZoneOffset.UTC), Period.ofMonths(1), Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
        values(Locale.US, new Locale("tr"), StandardCharsets.UTF_8, Charset.forName("ISO-2022-CN"), new UUID(1, 2), Pattern.compile("(a)|b"),
                Optional.of("b"), Optional.empty(), OptionalInt.of(1), OptionalInt.empty(), OptionalLong.of(1), OptionalLong.empty(),
                OptionalDouble.of(1), OptionalDouble.empty(), String.class, TimeUnit.class, int.class, int[].class, Runnable.class);
        add("Object", world -> new Object());
        add("ISO_DATE", world -> DateTimeFormatter.ISO_DATE);
        add("naturalOrder()", world -> Comparator.naturalOrder());
        add("reverseOrder()", world -> Comparator.reverseOrder());
        add("Date", world -> new Date(0));
        add("java.sql.Date", world -> new java.sql.Date(0));
        add("java.sql.Time", world -> new java.sql.Time(0));
        add("UTC", world -> TimeZone.getTimeZone("UTC"));
        Sample calendar = add("GregorianCalendar", world -> new GregorianCalendar(2020, 1, 29));
        all.add(calendar.after("strict, in month 14", (Calendar it, World world) -> {
            it.setLenient(false);
            it.set(Calendar.MONTH, 14);
        }));
        add("BitSet", world -> BitSet.valueOf(new long[] {5}));
        add("empty BitSet", world -> new BitSet());
        add("Random", world -> new Random(1));
        add("ThreadLocalRandom", world -> ThreadLocalRandom.current());
        add("SHA-256", world -> MessageDigest.getInstance("SHA-256"));
        add("Exception", world -> new Exception());
        add("IOException with a cause", world -> new IOException("b", new Error()));
    }

    private void text() {
        add("StringBuilder", world -> new StringBuilder("abc"));
        add("empty StringBuilder", world -> new StringBuilder());
        add("StringBuffer", world -> new StringBuffer("abc"));
        add("StringJoiner", world -> new StringJoiner(","));
        add("CharBuffer", world -> CharBuffer.wrap("abc"));
        add("ByteBuffer", world -> ByteBuffer.allocate(16));
        add("read-only ByteBuffer", world -> ByteBuffer.allocate(3).asReadOnlyBuffer());
        Sample matcher = add("Matcher", world -> Pattern.compile("(?<ab>a)|b").matcher("ba"));
        all.add(matcher.after("after find", (Matcher it, World world) -> it.find()));
        add("SimpleDateFormat", world -> new SimpleDateFormat("yyyy", Locale.US));
        Sample decimal = add("DecimalFormat", world -> new DecimalFormat("0.0", new DecimalFormatSymbols(Locale.US)));
        all.add(decimal.after("that may not round", (DecimalFormat it, World world) -> it.setRoundingMode(RoundingMode.UNNECESSARY)));
        add("ChoiceFormat", world -> new ChoiceFormat("0#none|1#one"));
        add("ByteArrayOutputStream", world -> new ByteArrayOutputStream());
        add("ByteArrayInputStream", world -> new ByteArrayInputStream(new byte[] {1, 2, 3}));
        add("StringWriter", world -> new StringWriter());
        add("StringReader", world -> new StringReader("ab\nc"));
        add("PrintStream", world -> new PrintStream(new ByteArrayOutputStream()));
        add("PrintWriter", world -> new PrintWriter(new StringWriter()));
    }

    private void streams() {
        for (Sample stream : List.of(
                new Sample("Stream", world -> world.elements.stream()), new Sample("IntStream", world -> IntStream.of(2, 1)),
                new Sample("LongStream", world -> LongStream.of(2, 1)), new Sample("DoubleStream", world -> DoubleStream.of(2, 1)))) {
            all.addAll(List.of(stream, stream.then("limit", 0L), stream.then("parallel")));
        }
        add("toList()", world -> world.call(Collectors.class, "toList"));
        add("counting()", world -> world.call(Collectors.class, "counting"));
    }

    private void threads() {
        Sample thread = add("new Thread", world -> new Thread(() -> {}));
        all.add(thread.after("that has ended", (Thread it, World world) -> {
            it.start();
            it.join();
        }));
        add("ThreadGroup", world -> Thread.currentThread().getThreadGroup());
        add("Thread.ofPlatform()", world -> world.call(Thread.class, "ofPlatform"));
        add("Thread.ofVirtual()", world -> world.call(Thread.class, "ofVirtual"));
        add("ThreadLocal", world -> new ThreadLocal<>());
        add("ThreadLocal whose supplier throws", world -> world.call(ThreadLocal.class, "withInitial",
                (java.util.function.Supplier<?>) () -> Integer.parseInt("x")));
        Sample pool = add("ThreadPoolExecutor", world -> new ThreadPoolExecutor(1, 2, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>()));
        all.add(pool.after("shut down", (ExecutorService it, World world) -> it.shutdown()));
        add("ScheduledThreadPoolExecutor", world -> new ScheduledThreadPoolExecutor(1));
        add("ForkJoinPool", world -> new ForkJoinPool(1));
        add("Timer", world -> new Timer(true));
        add("TimerTask", world -> new TimerTask() {
            @Override
            public void run() {}
        });
        add("completed future", world -> CompletableFuture.completedFuture("b"));
        add("failed future", world -> CompletableFuture.failedFuture(new IOException()));
        Sample task = new Sample("FutureTask", world -> new FutureTask<>(() -> "b"));
        all.add(task.after("that has run", (FutureTask<?> it, World world) -> it.run()));
        all.add(task.after("cancelled", (FutureTask<?> it, World world) -> it.cancel(false)));
        for (String number : List.of("1", "x")) {
            all.add(new Sample("RecursiveTask", world -> new RecursiveTask<Integer>() {
                @Override
                protected Integer compute() {
                    return Integer.parseInt(number);
                }
            }).after("that has parsed " + number, (ForkJoinTask<?> it, World world) -> it.quietlyInvoke()));
        }
        Sample readWrite = add("ReentrantReadWriteLock", world -> new ReentrantReadWriteLock());
        for (Sample lock : List.of(new Sample("ReentrantLock", world -> new ReentrantLock()), readWrite.then("writeLock"))) {
            Sample held = lock.after("held", (Lock it, World world) -> it.lock());
            all.addAll(List.of(lock, held, held.then("newCondition")));
        }
        all.add(readWrite.then("readLock"));
        add("Semaphore(2)", world -> new Semaphore(2));
        add("CountDownLatch(1)", world -> new CountDownLatch(1));
        add("CountDownLatch(0)", world -> new CountDownLatch(0));
        add("CyclicBarrier(1)", world -> new CyclicBarrier(1));
        add("CyclicBarrier whose action throws", world -> new CyclicBarrier(1, () -> Integer.parseInt("x")));
        add("AtomicInteger(MAX)", world -> new AtomicInteger(Integer.MAX_VALUE));
        add("AtomicIntegerArray", world -> new AtomicIntegerArray(3));
        add("AtomicLongArray", world -> new AtomicLongArray(3));
        add("AtomicReferenceArray", world -> new AtomicReferenceArray<>(3));
    }

    private void values(Object... values) {
        Stream.of(values).map(Sample::of).forEach(all::add);
    }

    private Sample add(String name, Sample.Maker maker) {
        all.add(new Sample(name, maker));
        return all.get(all.size() - 1);
    }
}
