package dev.treering.store.internal.rocks;

import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.BloomFilter;
import org.rocksdb.Cache;
import org.rocksdb.CompressionType;
import org.rocksdb.Filter;
import org.rocksdb.InfoLogLevel;
import org.rocksdb.LRUCache;
import org.rocksdb.Logger;
import org.rocksdb.Options;
import org.rocksdb.WALRecoveryMode;

/**
 * RocksDB's settings, and the native objects behind them. Its memory is at most three write buffers
 * and the block cache, which holds the indexes and filters too: 224 MB however large the store.
 */
final class Tuning implements AutoCloseable {
  private static final long WRITE_BUFFER_BYTES = 32L << 20;
  private static final long BLOCK_CACHE_BYTES = 128L << 20;
  private static final int CACHE_SHARD_BITS = 2;
  private static final long BLOCK_BYTES = 32L << 10;
  private static final int OPEN_FILES = 512;

  private final Cache cache = new LRUCache(BLOCK_CACHE_BYTES, CACHE_SHARD_BITS, false, 0.5);
  private final Filter filter = new BloomFilter(10);
  private final Logger silence = new Silence();
  private final Options options = new Options();

  Tuning(Mode mode) {
    options
        .setCreateIfMissing(mode == Mode.CREATE)
        // RocksDB's default would silently drop all that follows a damaged byte in the log.
        .setWalRecoveryMode(
            mode.dropsDamagedLog()
                ? WALRecoveryMode.PointInTimeRecovery
                : WALRecoveryMode.TolerateCorruptedTailRecords)
        .setWriteBufferSize(WRITE_BUFFER_BYTES)
        .setMaxWriteBufferNumber(3)
        .setCompressionType(CompressionType.LZ4_COMPRESSION)
        .setBottommostCompressionType(CompressionType.ZSTD_COMPRESSION)
        .setMaxBackgroundJobs(Math.max(2, Runtime.getRuntime().availableProcessors() / 2))
        // A reader opens every file at once, because a writer beside it may delete some later.
        .setMaxOpenFiles(mode.isReadOnly() ? -1 : OPEN_FILES)
        .setMaxFileOpeningThreads(1)
        .setMaxManifestFileSize(16L << 20)
        // Space reserved ahead of the log and the manifest would dwarf a small warehouse.
        .setAllowFAllocate(false)
        .setStatsDumpPeriodSec(0)
        .setStatsPersistPeriodSec(0)
        .setTableFormatConfig(
            new BlockBasedTableConfig()
                .setBlockSize(BLOCK_BYTES)
                .setBlockCache(cache)
                .setFilterPolicy(filter)
                .setCacheIndexAndFilterBlocks(true)
                .setPinL0FilterAndIndexBlocksInCache(true));
    options.setLogger(silence);
  }

  Options options() {
    return options;
  }

  @Override
  public void close() {
    options.close();
    silence.close();
    filter.close();
    cache.close();
  }

  /** Keeps RocksDB from writing its LOG files. Its failures reach us as the status of a call. */
  private static final class Silence extends Logger {
    Silence() {
      super(InfoLogLevel.NUM_INFO_LOG_LEVELS);
    }

    @Override
    protected void log(InfoLogLevel level, String message) {}
  }
}
