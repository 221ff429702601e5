package org.meander.executor.threads;

import java.util.Map;
import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.meander.api.method.Tools;
import org.meander.api.patch.PatchExecutor;
import org.meander.testkit.PatchExecutorContract;

class ThreadExecutorTest extends PatchExecutorContract {
    @Override
    protected PatchExecutor.Session open(Tools tools) {
        return new ThreadExecutor().open(unused(Setting.class), tools, Map.of(), Progress.NONE);
    }
}
